"""Okabe and Ito's colours, which stay apart under the common kinds of colour blindness."""

BLUE = "#0072b2"
SKY = "#56b4e9"
GREEN = "#009e73"
ORANGE = "#e69f00"
VERMILION = "#d55e00"
PURPLE = "#cc79a7"

INK = "#1c2833"
GREY = "#7b8794"
PALE = "#c5ccd3"
WHITE = "#ffffff"

SERIES = (BLUE, ORANGE, GREEN, PURPLE, SKY, VERMILION, GREY)
"""For things that differ in kind only."""
