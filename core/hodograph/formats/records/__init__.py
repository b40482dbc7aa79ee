"""Seismic records."""
