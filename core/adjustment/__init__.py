"""From a network to a tested result: adjust, clean, test the control, and judge."""
