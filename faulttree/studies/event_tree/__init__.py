"""Event trees: an initiator, questions, and the sequences that their answers make."""
