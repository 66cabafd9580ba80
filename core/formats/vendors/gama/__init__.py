"""GNU Gama's two XML formats."""
