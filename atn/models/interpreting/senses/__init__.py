"""What a word means in a database, given the kinds of its arguments. Where it has no sense, they are unlike things."""
