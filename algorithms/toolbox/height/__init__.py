"""The toolbox group 'Antenna height'."""
