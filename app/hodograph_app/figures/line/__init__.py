"""The pictures of a line of shots: its section and its mean curve."""
