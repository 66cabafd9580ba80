"""Self-contained HTML reports: `page`, `blocks` and `tables`, with `charts` and `plan` as SVG."""
