"""Results as pages and the PDF tell them."""
