"""Propagation models. Each meets the protocol in `model`."""
