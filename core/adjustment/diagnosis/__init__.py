"""Finding the cause of a misfit: the mistakes that can be named."""
