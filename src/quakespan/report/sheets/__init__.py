"""The results as tables, for the workbook."""
