"""The searches for sites, powers and masts."""
