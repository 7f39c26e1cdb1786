cimport cython

@cython.final
cdef class State:
    cdef readonly object subnet, name
    cdef public tuple links
    cdef readonly bint reads
    cdef public object ahead
    cdef readonly dict openings

@cython.final
cdef class Link:
    cdef readonly object arc, kind, test, setr, build, label, place, sendr, each
    cdef readonly State source, target, callee
    cdef readonly bint computed, sends
    cdef public Py_ssize_t number
    cdef public object ahead
