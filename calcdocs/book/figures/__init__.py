"""Drawings, plots and images, as files of the book."""
