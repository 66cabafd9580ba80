"""What a client is handed: the coordinate list, the DXF and the sheets of the plan."""
