"""Results as a map: a sheet in PDF or PNG, or a KMZ."""
