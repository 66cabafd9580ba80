"""What the packages hand to each other: tables, checked records, ids and stored JSON."""
