"""The surfaces that a geoid can be fitted with."""
