"""Files that hold a whole project: ours, the exported workbook, and INV1's input."""
