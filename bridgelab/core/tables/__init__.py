"""Tolerant reading of text and spreadsheets."""
