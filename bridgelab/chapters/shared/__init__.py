"""What several chapters use. Chapters share through this package alone."""
