"""A propagation model fitted to measurements, and the proof of that fit."""
