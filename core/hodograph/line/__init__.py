"""A line of many shots: its mean curve and its section. `pipeline.py` is the method."""
