import json

import pytest
from click.testing import CliRunner

from benchmarks import inference

pytest.importorskip("z3")


def table(folder, *arguments):
    done = CliRunner().invoke(inference.main, [str(folder), *arguments])
    assert done.exit_code == 0, done.output
    return [line.strip("| ").split(" | ")[:6] for line in done.output.splitlines()[2:]]


def problem(premise, hypothesis, label, **more):
    return json.dumps({"premises": [premise], "hypothesis": hypothesis, "label": label, **more}) + "\n"


def test_what_is_not_claimed_counts_as_neutral_and_only_claims_count_for_precision(tmp_path):
    (tmp_path / "fracas.jsonl").write_text(
        problem("Alice sings and dances.", "Alice sings.", "entailment", section="and")
        + problem("Alice sings and dances.", "Alice dances.", "neutral", section="and")
        + problem("Alice sings.", "Of of of.", "neutral", section="other")
        + problem("Alice sings.", "Alice does not sing.", "neutral", section="other", two_way=True)
    )
    assert table(tmp_path, "--jobs", "2") == [
        ["fracas", "all", "4", "75.0", "75.0", "50.0"],
        ["fracas", "and", "2", "100.0", "50.0", "50.0"],
        ["fracas", "other", "2", "50.0", "100.0", "–"],
    ]


def test_a_sample_has_so_many_rows_of_each_suite(tmp_path):
    for name, rows in (("sick", 5), ("basics", 1)):
        (tmp_path / f"{name}.jsonl").write_text(problem("Alice sings.", "Alice sings.", "entailment") * rows)
    assert [row[:3] for row in table(tmp_path, "--sample", "2")] == [["basics", "all", "1"], ["sick", "all", "2"]]


@pytest.mark.parametrize(("text", "cause"), [("", "has no problem in basics.jsonl"), ("\n{}", "line 2: expected")])
def test_a_folder_without_problems_is_refused(tmp_path, text, cause):
    (tmp_path / "sick.jsonl").write_text(text)
    done = CliRunner().invoke(inference.main, [str(tmp_path)])
    assert (done.exit_code, cause in done.output) == (1, True)
