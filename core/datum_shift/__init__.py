"""From one datum to another, by PROJ's operations or by a saved transformation."""
