"""The Nirengi menu and toolbar, and what their entries open."""
