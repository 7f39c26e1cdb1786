"""The parts of `atn.batch`, in the order in which a row meets them.

`sources` reads the input. A `recipe` says which of the `tasks` to do and how, and `lines` follows it for one row.
`ordering` deals the rows out to local `processes` or to a Dask `cluster`, and gathers the lines. The `ledger` writes
them in one of the `formats`, and resumes. `gold` scores them.
"""

__all__: list[str] = []
