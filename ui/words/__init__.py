"""The names that dialogs, layers and reports share. They need neither scipy nor pyproj."""
