"""Words for what the readers and writers of files report."""

from hodograph_app.text.wording.formats import files, pick_files, project_files, segy, table_files

TEXTS = files.TEXTS | project_files.TEXTS | table_files.TEXTS | pick_files.TEXTS | segy.TEXTS
