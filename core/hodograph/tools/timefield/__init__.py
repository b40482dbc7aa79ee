"""Derivatives of the time field t(source, receiver), after Gritsenko, "The derivatives for time field".

`field.estimate_field` takes them from multi-fold picks, and `arrivals.trace_survey` from a model.
Index 1 is the source and index 2 the receiver.
"""
