"""From a station to its radius per azimuth, and from there to an outline."""
