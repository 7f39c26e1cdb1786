# The compiler itself has no need of speed, but the tests and actions that it makes run on every arc.
