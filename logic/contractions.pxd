cimport cython

from logic.interning cimport Cell, node
from logic.substitution cimport Builder

cdef long _RULE_DEPTH
cdef object _EXTENSIONAL, _NOUN, _SUBJECT, _NEAREST, _CONCEPT_OF_NEAREST

cdef class Reducer(Builder):
    cpdef make(self, kind, left, Cell right)

cpdef _application(Builder build, Cell function, Cell argument)
cdef _postulate(Cell constant)
cdef _in_intensional_context(body)
cdef _with_individual_object(Cell verb, object_)
@cython.locals(types=tuple)
cdef _between_individuals(Cell verb, object_, subject)
cpdef _down(Builder build, _, Cell body)
cpdef _up(Builder build, _, Cell body)
cpdef _eta(Builder build, variable, Cell body)
@cython.locals(scope=Cell)
cpdef _existential(Builder build, variable, Cell body)
cpdef _universal(Builder build, variable, Cell body)
cdef _over_individuals(Builder build, quantifier, body)
