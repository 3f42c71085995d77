"""Service zones, coordination zones and fees."""
