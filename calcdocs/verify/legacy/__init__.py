"""The proof of a book in the layout of 0.2.0 and before. Nothing is added here."""
