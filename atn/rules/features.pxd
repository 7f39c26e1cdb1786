# Tests and actions call these on every arc.
