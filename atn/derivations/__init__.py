"""Derivations: the uses of rules, their trees and values, and what they ask of a grammar."""
