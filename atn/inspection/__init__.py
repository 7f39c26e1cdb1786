"""A grammar looked at by itself: its checks, its input-refined grammars and the sentences it generates."""
