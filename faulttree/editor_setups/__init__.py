"""What the editor of a kind adds to the shell: its kinds, fields and words."""
