"""The checks of total-station observations before adjusting."""
