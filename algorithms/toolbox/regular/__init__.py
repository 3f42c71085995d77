"""Regular networks, and the design studies."""
