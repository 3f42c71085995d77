"""Released functions that the engine no longer needs, written on what it has now."""
