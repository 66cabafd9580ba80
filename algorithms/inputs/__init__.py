"""The layers and files that several algorithms take: their parameters, and their records."""
