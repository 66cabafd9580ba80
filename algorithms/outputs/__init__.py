"""The layers, files and results that several algorithms give."""
