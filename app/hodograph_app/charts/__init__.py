"""The drawing kit, which knows no seismology. A `Figure` is data: a `Pane` shows it, `export` saves it."""
