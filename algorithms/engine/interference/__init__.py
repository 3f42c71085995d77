"""One nuisance field strength, and the named criteria of compatibility that rest on it."""
