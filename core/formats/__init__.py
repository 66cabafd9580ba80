"""Tables and survey files."""
