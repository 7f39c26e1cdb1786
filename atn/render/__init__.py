"""Results as text, JSON, LaTeX, SVG and HTML.

A format is a module with some of these functions, each of which gives its output a piece at a time:
`parses(parses, display)`, `trace(trace, display)` and `reduction(lines, display)`.
"""

FORMATS = {name: f"atn.render.{name}" for name in ("text", "json", "svg", "latex", "html")}
