"""One module for each family of record files. `registry` chooses among them by content."""
