"""Ring tomography: the velocity anomaly under rings of sources and receivers. See docs/ring.md."""
