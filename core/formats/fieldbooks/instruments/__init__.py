"""One decoder for each maker's format. None of them reduces or judges a reading."""
