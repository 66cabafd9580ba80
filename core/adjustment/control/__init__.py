"""Whether the given coordinates agree with the observations."""
