cimport cython

@cython.final
cdef class Call:
    cdef readonly object subnet, start, sent
    cdef readonly dict buckets
    cdef readonly list waiting

cdef class Forest:
    cdef dict prefixes

    cpdef entries(self, node)
    cpdef is_first(self, bucket)
    cpdef admit(self, bucket, operation, tuple parts)
    cpdef build(self, operation, tuple parts)
    cpdef merge(self, state, call, position, registers, tuple parts)
