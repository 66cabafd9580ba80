"""The review panel: look at an adjustment, leave things out, and adjust again."""
