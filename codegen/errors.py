class GenerationError(Exception):
    """The inputs cannot be compiled. The message is meant for the person who ran the command."""
