"""One reader for each format. A reader only decodes."""
