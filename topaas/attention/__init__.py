"""What needs attention in a user's projects. An app lists its own TOPICS in a module `topics`."""
