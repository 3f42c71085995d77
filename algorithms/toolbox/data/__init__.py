"""The toolbox group 'Station data'."""
