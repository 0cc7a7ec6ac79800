"""What sets the project up and keeps it: not part of the toolkit."""
