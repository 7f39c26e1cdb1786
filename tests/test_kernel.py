"""The compiled kernel and its source as plain Python do the same."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from logic import kernel

pytestmark = pytest.mark.skipif(
    kernel.KERNEL != "compiled kernel" and not os.environ.get("CI"), reason=f"this is the {kernel.KERNEL}"
)

RESULTS = r"""
import atn, logic
from atn.parsing.job import Job
from atn.parsing.options import Options
from atn.parsing.parser import readings

def show(sentence, **options):
    job = Job(sentence, Options.of(options))
    parse = atn.Parse(job, readings(job))
    print(*parse.found(), parse.error, job.budget.spent, sep="\n")

for method in ("tabled", "directed", "one-pass", "mgrammar"):
    show("a man such that he seeks a unicorn rises", method=method)
for equivalence in ("recognition", "identity", "semantic", "clausal"):
    show("every man loves a woman and she finds a man", equivalence=equivalence)
show("John tries to be Bill or Mary in a park", types="bennett")
show("every man loves a woman in a park about a unicorn", max_work=4000)
show("John walks Mary")
show("Most farmers who own a donkey do not feed it.", grammar="english", limit=5)
show("no owls that draw a fox that sleeps never draw Ben", grammar="example:agreement.fcfg")
show("every foxes sleep", grammar="example:agreement.fcfg")
show("the man that walks sleeps", grammar="example:woods.atn")
show("a", grammar="cycle.cfg", limit=40)
print(*atn.trace("Bill walks and Mary runs", grammar="figure1"), sep="\n")
print(*atn.generate(count=4, seed=1), sep="\n")
"""


def python(program, cwd, plain=False, **more):
    variables = {**os.environ, "PYTHONIOENCODING": "utf-8", "ATN_KERNEL": "python" * plain}
    done = subprocess.run([sys.executable, "-c", program], cwd=cwd, env=variables, capture_output=True, **more)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout


def test_the_version_says_which_kernel_runs(cli):
    assert cli("--version").stdout.endswith("(compiled kernel)\n")
    assert "(plain Python kernel" in cli("--version", ATN_KERNEL="python").stdout


def test_both_kernels_give_the_same_results_in_the_same_order_for_the_same_work(tmp_path):
    (tmp_path / "cycle.cfg").write_text("S -> A | 'a'\nA -> S")
    program = RESULTS + "print(logic.interning.__file__.endswith('.py'))"
    *compiled, is_source = python(program, tmp_path).decode().splitlines()
    *plain, is_plain_source = python(program, tmp_path, plain=True).decode().splitlines()
    assert (is_source, is_plain_source) == ("False", "True")
    assert len(compiled) > 200
    assert compiled == plain


@pytest.mark.parametrize("writer_is_plain", [False, True])
def test_one_kernel_opens_what_the_other_has_pickled(tmp_path, writer_is_plain):
    write = "sys.stdout.buffer.write(pickle.dumps([atn.load_grammar(), atn.load_grammar('example:attachment.cfg'), f]))"
    read = "ptq, cfg, g = pickle.load(sys.stdin.buffer); print(f is g, atn.count('Bill walks', grammar=ptq), "
    read += "atn.count('Ada saw Ben in the park', grammar=cfg))"
    start = "import atn, pickle, sys; f = atn.parse('John seeks a unicorn')[0].formula; "
    pickled = python(start + write, tmp_path, writer_is_plain)
    assert python(start + read, tmp_path, not writer_is_plain, input=pickled).split() == [b"True", b"2", b"2"]


def test_an_edited_source_runs_in_the_place_of_what_was_compiled_from_it(tmp_path):
    shutil.copytree(kernel.ROOT / "logic", tmp_path / "logic")
    for source in kernel.RECORD.read_text().split()[::2]:
        (tmp_path / source).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(kernel.ROOT / source, tmp_path / source)
    program = "import logic.contractions as r, logic.kernel as k; print(k.KERNEL, hasattr(r, 'EDITED'))"
    assert python(program, tmp_path).strip() == b"compiled kernel False"
    with Path(tmp_path, "logic", "contractions.py").open("a") as file:
        file.write("EDITED = 1\n")
    assert python(program, tmp_path).strip().endswith(b"install again to compile it True")


DEEP = """
import sys, logic
from logic import Apply, Bound, Const, Lambda, Not, T
from logic.types import UNTYPED

sys.setrecursionlimit(10**6)
deep, omega = Const("rain", T), Lambda(UNTYPED, Apply(Bound(0), Bound(0)))
for _ in range(100_000):
    deep = Not(deep)
for term in (deep, Apply(omega, omega)):
    try:
        logic.reduce(term)
    except logic.TooLargeError as error:
        print(error.limit)
try:
    Not(None)
except AttributeError:
    print("none")
"""


def test_compiled_code_refuses_what_would_crash_it(tmp_path):
    assert python(DEEP, tmp_path).split() == [b"nesting", b"nesting", b"none"]


SIGNALLED = """
import signal
from atn.engine import Jump, Network, Pop, Subnet, Task, derivations

signal.signal(signal.SIGALRM, signal.default_int_handler)
signal.setitimer(signal.ITIMER_REAL, 0.1)
try:
    derivations(Task(Network([Subnet("S", {"0": [Jump("0"), Pop(build="x")]})]), []), max_work=10**15)
except KeyboardInterrupt:
    print("stopped")
"""


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs POSIX")
def test_a_signal_stops_a_parse_that_runs_only_compiled_code(tmp_path):
    assert python(SIGNALLED, tmp_path, timeout=20).strip() == b"stopped"
