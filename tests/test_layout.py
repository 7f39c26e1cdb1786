"""import-linter sees import statements. These tests hold the modules that are named in strings to the same rules."""

import re
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import atn
from logic.lazy import imported

ROOT = Path(atn.__file__).parent.parent
SOURCES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path.read_text("utf-8")
    for package in ("atn", "logic")
    for path in (ROOT / package).rglob("*.py")
}
PLACE = re.compile(r'"((?:atn|logic)(?:\.\w+)+)(:\w+)?"')


def test_every_place_in_a_table_can_be_imported():
    places = [module + name for text in SOURCES.values() for module, name in PLACE.findall(text) if name]
    assert "atn.parsing.methods:tabled" in places
    for place in places:
        assert callable(imported(place))


def test_no_cycle_hides_behind_a_string():
    grimp = pytest.importorskip("grimp")
    statements = grimp.build_graph("atn", "logic", cache_dir=None)
    needs = {
        module: statements.find_modules_directly_imported_by(module) | {named for named, _ in PLACE.findall(text)}
        for module, text in SOURCES.items()
    }
    assert "atn.grammars.ptq" in needs["atn.grammars.loading"]
    TopologicalSorter(needs).prepare()
