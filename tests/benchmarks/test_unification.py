import pytest
from click.testing import CliRunner

from benchmarks.unification import main


@pytest.mark.parametrize(("published", "status", "said"), [(2, 0, "and NLTK"), (3, 1, "has 3 parses, not 2")])
def test_only_a_grammar_that_gives_the_published_counts_is_timed(tmp_path, published, status, said):
    (tmp_path / "pairs.fcfg").write_text("S[F=?x] -> S[F=?x] S[F=?x]\nS[F=a] -> 'a'\nS[F=b] -> 'b'")
    (tmp_path / "pairs_sentences.txt").write_text(f"{published}: a a a\n0: a b\n")
    done = CliRunner().invoke(main, [str(tmp_path / "pairs.fcfg")])
    assert (done.exit_code, said in done.output) == (status, True), done.output
