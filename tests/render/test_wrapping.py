from hypothesis import given
from hypothesis import strategies as st

from atn.render.wrapping import cells, hanging, wrap


@given(st.text("ab漢 [](),∧", max_size=80), st.integers(4, 30))
def test_wrapped_lines_fit_and_lose_nothing_but_spaces(text, width):
    for lines in (wrap(text, width), hanging(text, width)):
        assert all(cells(line) <= width for line in lines)
        assert "".join(lines).replace(" ", "") == text.replace(" ", "")


def test_a_formula_breaks_before_its_outermost_connective():
    assert wrap("∃u[man*(u) ∧ run*(u)] ∨ ∀u[fish*(u) → love*(j, u)]", 40) == [
        "∃u[man*(u) ∧ run*(u)]",
        "∨ ∀u[fish*(u) → love*(j, u)]",
    ]


def test_colour_takes_no_room_and_wide_characters_take_two_columns():
    assert cells("\x1b[1m漢a\x1b[0m") == 3
