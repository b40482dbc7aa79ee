"""The fit of a section to first arrivals."""
