"""Velocity models, sections and the tables of a result."""
