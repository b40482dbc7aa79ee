"""Languages, numbers, units and wording. Nothing here needs a Qt widget."""
