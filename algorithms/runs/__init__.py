"""What a run does with its rows, whether they come from a layer or from a script."""
