"""The least-squares engine and the procedures built on it."""
