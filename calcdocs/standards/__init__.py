"""Formulas and rules only: one package a document, one module a topic."""
