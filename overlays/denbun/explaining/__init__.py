"""What JMA's schemas and dictionary say of each generated class and field."""
