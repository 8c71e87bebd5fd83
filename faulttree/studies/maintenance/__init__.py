"""Supply networks, and the choice of maintenance strategies for them."""
