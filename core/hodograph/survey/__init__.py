"""What the interpreter supplies, and the edits of it."""
