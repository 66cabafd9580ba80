"""Text, numbers, units, headers and words as people write them."""
