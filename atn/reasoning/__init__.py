"""What is done with readings: reducing, asking a model, and entailment."""
