"""A generated country, and the whole chain run on it."""
