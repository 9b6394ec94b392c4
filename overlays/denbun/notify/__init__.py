"""What `denbun watch --to` does: it sends each place's messages to chats, phones and homes. It has no public names.

message -> Notice -> the Mailbox of each destination -> its Courier -> Destination -> an Attempt of Apprise

Before each send, a `Triage` finds what is outdated, and the `Line` chooses among the rest.
"""
