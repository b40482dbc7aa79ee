"""What every part of the application uses: languages, units, wording, actions, fields and the document."""
