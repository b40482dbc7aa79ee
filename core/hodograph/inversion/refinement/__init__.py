"""The fit of the stripped model to the picks themselves."""
