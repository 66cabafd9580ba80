"""STAR*NET data files: conventional observations, levelling, control and GPS vectors."""
