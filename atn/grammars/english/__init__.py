"""Everyday English: PTQ's rules and more, over an open vocabulary."""
