"""The one reader of CSV, Excel and ODS sheets, and the one writer of CSV."""
