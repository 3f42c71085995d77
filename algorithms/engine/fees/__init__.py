"""From zones and weighted territories to fees."""
