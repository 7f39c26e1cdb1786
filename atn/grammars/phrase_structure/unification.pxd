cimport cython

cdef Py_ssize_t DEEPEST, LARGEST
cdef object _VARIABLE, _RECORD, _LIST, _ATOM, _SLOT, _new_tuple

cdef _cell(kind, label, list arcs)

@cython.final
cdef class Workspace:
    cdef readonly list cells
    cdef list forward
    cdef object reduce
    cdef set open

    cpdef Py_ssize_t new(self, cell) except -1
    @cython.locals(root=Py_ssize_t, arc=Py_ssize_t)
    cpdef add(self, tuple graph, part=*)
    cpdef Py_ssize_t find(self, Py_ssize_t index) except -1
    @cython.locals(pending=list, one=Py_ssize_t, other=Py_ssize_t)
    cpdef unify(self, first, second)
    @cython.locals(
        our_names=tuple, our_arcs=tuple, their_names=tuple, their_arcs=tuple, ours=Py_ssize_t, theirs=Py_ssize_t
    )
    cdef _merged(self, left, right, list pending)
    @cython.locals(queue=list, graph=list, depth=Py_ssize_t, level_end=Py_ssize_t, index=Py_ssize_t)
    cpdef freeze(self, root, bint final=*)
    cdef Py_ssize_t _number(self, Py_ssize_t index, list queue, dict numbers) except -1
