"""Tests, reliability, precision and closures."""
