"""Tables as people paste and save them: their cells, headers and columns are guessed here."""
