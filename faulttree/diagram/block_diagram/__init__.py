"""A block diagram: blocks and lines from left to right."""
