"""Splines, solvers and measures of noise. Nothing here knows about rock."""
