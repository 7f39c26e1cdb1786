cdef class Budget:
    cdef readonly object limit, progress
    cdef public object spent
    cdef public long long buckets, built, refused
    cdef object _next_look

    cpdef spend(self, units)
    cpdef list afford(self, choices)
