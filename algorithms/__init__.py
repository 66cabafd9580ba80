"""The Processing provider, its algorithms, and the readers and writers that they share."""
