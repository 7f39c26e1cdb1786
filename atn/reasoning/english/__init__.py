"""What English words add to logic: its formulas in first-order form, with postulates and dictionary facts."""
