"""Station lists as people keep them, turned into the fields of a station layer."""
