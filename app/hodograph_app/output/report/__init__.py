"""Reports. `content` is their frame, `text` sets one out, and `inversion` is the report on a 1-D result."""
