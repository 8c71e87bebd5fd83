"""Do runs in the background, each in a child process."""
