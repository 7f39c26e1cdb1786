"""From a sentence to its readings: the options, the methods, the equivalences and the results."""
