"""A line of shots in the main window: the selector, the Section and Mean curve tabs, and their run."""
