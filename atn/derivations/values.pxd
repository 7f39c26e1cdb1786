cimport cython

from logic.substitution cimport Builder

@cython.no_gc
cdef class Value:
    cdef readonly object use, parts
    cdef public object formula

cpdef formula_or_tree(Value value)

cdef class Algebras:
    cdef readonly object budget, simple_types
    cdef readonly Builder reducer
    cdef dict _trees, _translators, _builders

    @cython.locals(part=Value)
    cpdef translate(self, Value value)
    cdef _translator(self, use)

@cython.locals(part=Value)
cpdef _translated(use, translate, tuple parts)
