"""What sets one reading of a sentence apart from the others."""
