from cpython.object cimport PyObject, PyTypeObject
from cpython.weakref cimport PyWeakref_NewRef

cdef extern from "Python.h":
    void PyObject_GC_UnTrack(void *)

cdef inline ids(left, right):
    cdef void *both[2]
    both[0], both[1] = <void *>left, <void *>right
    return (<char *>both)[:sizeof(both)]

cdef inline weak(term):
    # No term is part of a cycle, so the garbage collector need not visit it or its reference.
    reference = PyWeakref_NewRef(term, None)
    PyObject_GC_UnTrack(<void *>term)
    PyObject_GC_UnTrack(<void *>reference)
    return reference

cdef inline blank(kind, unfinished):
    cdef tuple no_arguments = ()
    return (<PyTypeObject *>unfinished).tp_new(kind, <PyObject *>no_arguments, NULL)
