"""Layer styles: the building blocks, and one module for each family of results."""
