"""Which wave each phase of a pick list is: by its name where that is standard, and otherwise by fitting."""
