"""Field strength, interference and the people served."""
