"""An adjustment in words: did it pass, what is suspect, and what to do next."""
