"""The diagram of an event tree."""
