"""Local geoid surfaces and their validation."""
