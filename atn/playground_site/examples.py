"""What the playground offers before anything is typed."""

EXAMPLES: dict[str, dict[str, str]] = {
    "De dicto and de re": {"sentence": "John seeks a unicorn"},
    "Scope": {"sentence": "Every student reads a book.", "grammar": "english"},
    "Attachment": {"sentence": "Alice saw a man with a telescope.", "grammar": "english"},
    "Pronouns": {"sentence": "Every farmer who owns a donkey feeds it.", "grammar": "english"},
    "Which reading is stronger?": {"sentence": "every man loves a woman", "equivalence": "logical"},
    "Watch the parser": {"sentence": "Bill walks", "view": "table"},
    "Check a translation": {
        "sentence": "Some dog barks.",
        "grammar": "english",
        "view": "compare",
        "formula": "∃x[dog(x) → bark(x)]",
    },
    "Add a rule": {
        "sentence": "if John walks then he talks",
        "view": "rules",
        "rules": """\
# All of Montague's fragment:
include "example:ptq.rules"

# One more rule. Try ∧ for its last →.
if  t → "if" φ:t "then" ψ:t  = φ → ψ
""",
    },
}
"""For each topic, what its link says. The page opens on the first."""

ENGLISH_RULES = """\
# All of everyday English. Add your own rules and words below.
include "example:english.rules"

# Take the # from the next line, and "Alice runs lest Bob wins" gets this meaning.
# lest  t[plain] → φ:t[plain] "lest" ψ:t[plain]  = φ ∧ ¬ψ
"""
"""Where an edit of `english` starts. That of `ptq` starts from its own file."""
