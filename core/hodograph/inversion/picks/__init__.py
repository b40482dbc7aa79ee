"""The picks made ready: gathered into curves, split into branches, screened and smoothed."""
