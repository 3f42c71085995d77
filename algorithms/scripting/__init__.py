"""The parts of `radiozones.api`. Only the names that it exports are public."""
