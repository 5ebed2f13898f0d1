"""The verified Markdown as PDF, LaTeX, Word and HTML; the results as a workbook."""
