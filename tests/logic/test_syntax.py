import pytest

from logic import FormulaError, TooLargeError, read


@pytest.mark.parametrize(
    ("text", "bracketed"),
    [
        ("a → b → c", "a → [b → c]"),
        ("a ↔ b ↔ c", "[a ↔ b] ↔ c"),
        ("a ∨ b ∧ ¬c → d ↔ a", "[[a ∨ [b ∧ [¬c]]] → d] ↔ a"),
        ("u ≠ v ∧ a", "¬[u = v] ∧ a"),
        ("∀u f(u) ∧ a", "[∀u f(u)] ∧ a"),
        ("a ∧ ∀u. f(u) ∨ a", "a ∧ ∀u[f(u) ∨ a]"),
        ("∀u v. g(u, v)", "∀u ∀v g(u, v)"),
        ("∀u, v:e. g(u, v)", "∀u ∀v g(u, v)"),
    ],
)
def test_signs_group_by_their_precedence(text, bracketed):
    assert read(text) is read(bracketed)


@pytest.mark.parametrize(
    ("text", "cause", "position"),
    [
        ("a ∧ ", "the formula ends too soon: expected a formula", 3),
        ("u = v = w", "expected a connective or the end, not '='", 6),
        ("f(a]", "expected ')', not ']'", 3),
        ("λf:⟨e t⟩ a", "expected ',', not 't'", 6),
        ("a $ b", "'$' is no symbol of the logic", 2),
    ],
)
def test_a_fault_is_placed_at_the_first_sign_that_cannot_stand(text, cause, position):
    with pytest.raises(FormulaError) as caught:
        read(text)
    assert (caught.value.cause, caught.value.position) == (cause, position)


@pytest.mark.parametrize(
    "text", ["(" * 9000, "¬" * 9000, "a→" * 9000, "a∧" * 9000 + "a", "λx:" + "<" * 9000], ids=range(5)
)
def test_too_deep_a_text_is_refused_before_the_stack_runs_out(text):
    with pytest.raises(TooLargeError, match="nests"):
        read(text)
