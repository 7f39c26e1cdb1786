"""The fragment of Montague (1973), "The Proper Treatment of Quantification in Ordinary English"."""
