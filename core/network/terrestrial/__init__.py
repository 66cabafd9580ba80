"""Networks of total-station observations."""
