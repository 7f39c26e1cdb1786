cimport cython

from atn.engine.table cimport Bucket

@cython.locals(term=Bucket, store=tuple)
cpdef gather(dict registers, dict lifted, part, book, context)

@cython.final
cdef class Binding:
    cdef object book, features, variable, agreeing

    cpdef store(self, dict registers, Bucket term)
    @cython.locals(term=Bucket, store=tuple, place=Py_ssize_t)
    cpdef quantify_in(self, dict registers, tuple choice)
    cdef list _agreeing(self, bits, tuple pronouns, after)
    cdef _variable_of(self, Bucket term)
    cdef tuple _variables(self, pronouns)
