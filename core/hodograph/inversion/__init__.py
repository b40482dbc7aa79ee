"""From picks to a model. `pipeline.invert` runs the method's steps; each step has its module."""
