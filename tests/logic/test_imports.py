import ast
from pathlib import Path

import networkx

import logic


def test_no_module_of_the_logic_imports_itself_by_any_route():
    """Imports inside functions and under TYPE_CHECKING count too."""
    root, imports = Path(logic.__file__).parent, networkx.DiGraph()
    for path in root.rglob("*.py"):
        module = ".".join(path.relative_to(root.parent).with_suffix("").parts).removesuffix(".__init__")
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                imports.add_edge(module, node.module)
            elif isinstance(node, ast.Import):
                imports.add_edges_from((module, alias.name) for alias in node.names)
    assert imports.has_edge("logic.printing", "logic.terms")
    assert list(networkx.simple_cycles(imports)) == []
