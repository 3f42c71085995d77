"""How output files are made aside, checked, and put in place all together or not at all."""
