"""Compiled code sees no Ctrl-C, and lets no other thread run, until it calls plain Python. This module stays plain."""


def pause(spent: int) -> None:
    """What a budget calls now and then, where nobody asks for its progress."""
