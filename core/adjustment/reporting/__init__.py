"""An adjustment as a place on the map, as named columns, and as JSON."""
