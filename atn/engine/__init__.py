"""A general ATN interpreter with a recall table. It knows nothing of any grammar or logic."""

from atn.engine.arcs import Cat, Jump, Place, Pop, Push, Vir, Wrd
from atn.engine.interpreter import Task, Token
from atn.engine.network import Network, Subnet
from atn.engine.running import derivations, run
from atn.engine.table import Lexeme

__all__ = [
    "Cat", "Jump", "Lexeme", "Network", "Place", "Pop", "Push", "Subnet", "Task", "Token", "Vir", "Wrd", "derivations",
    "run",
]  # fmt: skip
