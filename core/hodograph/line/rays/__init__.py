"""First arrivals through ground that changes along the line: shortest paths, then bending."""
