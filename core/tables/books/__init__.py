"""Field books and level books, as surveyors keep them."""
