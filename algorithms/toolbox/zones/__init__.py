"""The toolbox group 'Zones, fees and placement'."""
