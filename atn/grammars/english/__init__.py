"""The grammar `english`. Its rules are in example:english.rules; here are its open vocabulary and its discourse."""
