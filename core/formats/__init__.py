"""Instruments' and other programs' files to the standard tables of a survey."""
