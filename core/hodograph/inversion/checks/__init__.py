"""What the interpreter must be told about the picks and the model."""
