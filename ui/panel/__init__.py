"""The job panel: import, choose the control, adjust, review, and deliver."""
