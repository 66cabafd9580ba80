"""Groups of parameters that several algorithms declare, and the settings read from them."""
