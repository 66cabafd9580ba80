"""Files of total stations and levels: `instruments/` decode them into one `Book`."""
