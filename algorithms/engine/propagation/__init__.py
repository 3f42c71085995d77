"""Propagation models. Each is a `model.Model`, and has a line in `registry`."""
