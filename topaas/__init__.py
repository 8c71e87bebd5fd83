"""What every part shares: settings, accounts, the audit log, tables and the command line."""

__version__ = "0.4.0"
