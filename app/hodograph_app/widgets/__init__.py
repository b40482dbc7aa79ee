"""Small Qt parts that the windows and the dialogs share."""
