"""Users' tables to checked records."""
