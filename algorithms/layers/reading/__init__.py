"""From input layers to the values of the engine."""
