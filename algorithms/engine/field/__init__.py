"""The field strength of a station at a place: one predictor, and its back ends."""
