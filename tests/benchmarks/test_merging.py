from click.testing import CliRunner

from benchmarks import merging
from benchmarks.growth import clauses
from benchmarks.measuring import measure


def test_both_sides_find_one_result_for_all_the_bracketings_of_a_conjunction():
    done = CliRunner().invoke(merging.main, [clauses(4), "--repeats", "1"])
    assert done.exit_code == 0
    assert f"| {clauses(4)} | 1 |" in done.output


def test_only_the_semantic_side_merges_inside_the_table():
    directed, semantic = measure(clauses(6), merging.RIVALS, 1, memory=False).values()
    assert directed.refused == 0 < semantic.refused
    assert directed.built > semantic.built
