"""From the results of the engine to output layers."""
