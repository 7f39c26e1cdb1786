"""What the tables and columns of an ordinary database mean: read from its schema, or from a mapping file."""
