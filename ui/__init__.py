"""What the user sees: layers and their styles, reports and translations."""
