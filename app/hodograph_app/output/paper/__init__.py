"""Illustrated reports. `draft` is what one says, `pages` arranges it, and `pdf` and `odt` write it."""
