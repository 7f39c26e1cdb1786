"""The parts of `atn.batch`, in the order in which a sentence meets them.

`sources` reads the input. A `recipe` says how to parse, and `lines` follows it for one sentence. `ordering` deals the
sentences out to local `processes` or to a Dask `cluster`, and gathers the lines. The `ledger` writes them in one of
the `formats`, and resumes.
"""

__all__: list[str] = []
