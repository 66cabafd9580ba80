"""A comparison of campaigns on the map."""
