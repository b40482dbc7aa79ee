"""The seismic pictures, as figures made from a result."""
