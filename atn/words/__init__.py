"""English words: their spellings, forms and classes, and the lexicon files that add to them."""
