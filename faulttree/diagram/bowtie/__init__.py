"""A bowtie, drawn."""
