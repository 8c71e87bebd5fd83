"""The tree sheet: a row per gate or event."""
