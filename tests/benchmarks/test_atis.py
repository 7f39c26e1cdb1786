from click.testing import CliRunner

from benchmarks.atis import main


def run(tmp_path, published, *options):
    (tmp_path / "sums.cfg").write_text("S -> S \"'n\" S | 'a'")
    (tmp_path / "sums_sentences.txt").write_text(f"# Counts.\n{published} : a 'n a 'n a\n0 : b\n")
    return CliRunner().invoke(main, [str(tmp_path / "sums.cfg"), *options])


def test_both_parsers_are_timed_on_copies_of_a_grammar(tmp_path):
    done = run(tmp_path, 2, "--copies", "3")
    assert done.exit_code == 0, done.output
    assert "6 productions, 2 counts as published" in done.output
    assert "| NLTK LeftCornerChartParser |" in done.output


def test_a_count_that_is_not_the_published_one_stops_the_benchmark(tmp_path):
    done = run(tmp_path, 3)
    assert done.exit_code == 1
    assert "has 3 parses, not 2" in done.output
