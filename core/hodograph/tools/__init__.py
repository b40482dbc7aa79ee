"""Methods beside the main inversion."""
