"""Text files and workbooks to a `Table`."""
