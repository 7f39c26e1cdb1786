cimport cython

from logic cimport primitives

cdef long long _LARGEST, _until_sweep
cdef dict _tables
cdef object _lock

@cython.no_gc
cdef class Cell:
    cdef readonly object left, right, loose
    cdef readonly long long free, size
    cdef object __weakref__

@cython.final
cdef class _Table:
    cdef long long binds, keeps, sets
    cdef dict terms

@cython.locals(term=Cell, part=Cell, table=_Table, size=cython.longlong)
cpdef node(kind, left, Cell right)
@cython.locals(term=Cell, table=_Table)
cpdef atom(kind, left, right, loose=*, long long free=*)
cdef _enter(dict terms, key, kind, made)
@cython.locals(table=_Table, terms=dict)
cdef _sweep()
@cython.locals(found=list, seen=set, stack=list, cell=Cell)
cpdef list cells_in(Cell whole)
