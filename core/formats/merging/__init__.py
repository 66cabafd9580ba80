"""One survey from what several files hold."""
