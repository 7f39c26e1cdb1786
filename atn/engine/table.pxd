cimport cython

cdef class Node:
    cdef public object edges

@cython.final
cdef class Prefix(Node):
    pass

@cython.final
cdef class Call:
    cdef readonly object subnet, start, sent
    cdef readonly dict buckets
    cdef readonly list waiting

@cython.final
cdef class Bucket(Node):
    cdef readonly Call call
    cdef readonly object start, end
    cdef readonly dict lifted

cdef class Forest:
    cdef dict prefixes

    cpdef entries(self, node)
    cpdef is_first(self, bucket)
    cpdef admit(self, Bucket bucket, operation, tuple parts)
    cpdef build(self, operation, tuple parts)
    @cython.locals(prefix=Prefix)
    cpdef merge(self, state, call, position, dict registers, tuple parts)
