"""One component by itself: its units, failure records, lifetime and test interval. Times are in hours."""
