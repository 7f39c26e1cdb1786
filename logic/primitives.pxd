from cpython.object cimport PyObject, PyTypeObject
from cpython.weakref cimport PyWeakref_NewRef

cdef extern from "Python.h":
    void PyObject_GC_UnTrack(void *)

cdef inline ids(left, right, table):
    # Objects nearly always lie within 8 GB of the table, and then their two distances from it fit in one number.
    cdef unsigned long long origin = <size_t><void *>table - (1ULL << 33)
    cdef unsigned long long first = <size_t><void *>left - origin, second = <size_t><void *>right - origin
    if (first | second) >> 34:
        return first, second
    return <long long>(first >> 3 << 31 | second >> 3)

cdef inline weak(term):
    # No term is part of a cycle, so the garbage collector need not visit it or its reference.
    reference = PyWeakref_NewRef(term, None)
    PyObject_GC_UnTrack(<void *>term)
    PyObject_GC_UnTrack(<void *>reference)
    return reference

cdef inline blank(kind, unfinished):
    cdef tuple no_arguments = ()
    return (<PyTypeObject *>unfinished).tp_new(kind, <PyObject *>no_arguments, NULL)
