"""The open document, the calculations that run beside the window, and what is remembered."""
