cimport cython

from atn.engine.budget cimport Budget
from atn.engine.network cimport Link, State
from atn.engine.table cimport Bucket, Call, Forest

cdef object _LAST, _HELD

@cython.locals(key=list)
cpdef call_key(entry, position, sent)

cdef _bits_of(token, dict bits)

cdef class Interpreter:
    cdef readonly object task
    cdef public Forest table
    cdef readonly Budget budget
    cdef readonly list tokens, ahead, latest, agenda
    cdef readonly dict calls, takers
    cdef readonly Py_ssize_t furthest
    cdef readonly Call top

    @cython.locals(agenda=list, step=long, link=Link, call=Call, position=Py_ssize_t, parts=tuple)
    cdef long _work(self, long steps) except -1
    @cython.locals(state=State, latest=list)
    cdef _take(self, Link link, Call call, Py_ssize_t position, dict registers, tuple parts, star, entry)
    @cython.locals(call=Call, link=Link, bucket=Bucket, registers=dict, latest=list)
    cpdef _call(self, State entry, position, sent, tuple waiting)
    @cython.locals(bucket=Bucket)
    cdef _pop(self, Link link, Call call, position, dict registers, tuple parts)
    @cython.locals(link=Link)
    cpdef _offer(self, Bucket bucket, operation, tuple parts)
    cpdef _resume(self, tuple waiting, Bucket bucket, entry)
    cdef _retrieve(self, held, star, position, tuple waiting)
