"""Every report and export."""
