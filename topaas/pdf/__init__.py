"""PDF documents: describe one with `content` and `styles`, which need no ReportLab, and pass it to `rendering`.

Text is drawn as plain strings and never parsed, so there is no markup to escape.
"""
