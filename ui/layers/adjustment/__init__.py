"""An adjustment as styled layers."""
