"""English words: their spellings, forms and classes. Nothing here knows of grammars or of logic."""
