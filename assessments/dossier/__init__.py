"""The dossier: an assessment or a whole project as a PDF."""
