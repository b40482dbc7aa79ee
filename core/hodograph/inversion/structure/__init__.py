"""How many layers the picks support, and where their branches break."""
