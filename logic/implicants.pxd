cimport cython

cpdef frozenset conjoin(frozenset one, frozenset other)
cpdef frozenset disjoin(frozenset one, frozenset other)
cpdef frozenset negate(frozenset form)
cpdef frozenset given(frozenset form, number)
cdef _clash(frozenset one, frozenset other, besides=*)
cdef frozenset _absorbed(list cubes)
