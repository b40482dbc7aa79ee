"""What the tools read, and keep in a project."""
