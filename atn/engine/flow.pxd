cimport cython

from atn.engine.budget cimport Budget

@cython.final
cdef class _Cell:
    cdef readonly list values
    cdef set keys
    cdef public object source, wanted
    cdef public bint busy, done

@cython.final
cdef class Flow:
    cdef object algebra, key
    cdef Budget budget
    cdef dict cells
    cdef bint cyclic

    cdef _Cell _cell(self, node)
    @cython.locals(stack=list, part=_Cell)
    cdef _drive(self, _Cell top)
    @cython.locals(budget=Budget)
    cdef bint _admit(self, _Cell cell, combinations, build, key) except -1

cpdef builder(node, operation, algebra)
cpdef key_for(node, key)
