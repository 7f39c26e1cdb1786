cimport cython

from logic.interning cimport Cell, node

cdef long _REPORT_EVERY, _HOLE

cdef bint _has_hole(Cell term) except -1

cdef class Substitution

cdef class Builder:
    cdef dict _substitutions
    cdef object _meter
    cdef long long _reported, fuel
    cdef long depth, _deepest

    cpdef make(self, kind, left, Cell right)
    cpdef instantiate(self, Cell body, value)
    cpdef rebind(self, body, value, index=*)
    cpdef shift(self, Cell term, by)
    cpdef replace(self, term, variables, value)
    cpdef rebuilt(self, term, dict done)
    cpdef fill(self, Cell template, parts, variables)
    cpdef Substitution substitution(self, variables, index, value, by)
    cpdef burn(self, long long steps=*)
    cdef descend(self)
    @cython.locals(substitution=Substitution)
    cpdef forget(self)

@cython.final
cdef class Substitution:
    cdef Builder builder
    cdef Substitution under
    cdef object variables, index, value, by, loose
    cdef long long free
    cdef dict done

    cdef apply(self, Cell term)
    @cython.locals(builder=Builder, inner=Substitution)
    cdef _compound(self, Cell term)
    cdef _atom(self, Cell atom)
    cdef Substitution _inside(self)

@cython.final
cdef class Filler:
    cdef Builder builder
    cdef object template, variables
    cdef dict contexts
