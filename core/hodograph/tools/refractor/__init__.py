"""Dipping refractors from reversed and overtaking curves. `interpretation.interpret` is the way in."""
