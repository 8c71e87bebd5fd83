"""The component library between its rows and its pages: figures as entered, derived figures, sheets in and out."""
