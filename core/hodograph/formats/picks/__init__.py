"""Files of picks from other programs, and the shots that they hold."""
