// Lets a kernel's own source compile for the host, where the test driver runs its threads one after another.
// No kernel waits for or talks to another thread, except by atomic sums, so that order is as good as any.
#pragma once
#include <math.h>

#include <cstring>
#include <stdexcept>
#include <string>

#define __global__ __attribute__((visibility("default")))
#define __device__
#define __noinline__

struct Index {
  unsigned x;
};
inline Index blockIdx, threadIdx;

[[noreturn, gnu::cold, gnu::noinline]] inline void bad_index(long long index, long long length) {
  throw std::out_of_range("index " + std::to_string(index) + " of " + std::to_string(length));
}

#define CHECK_INDEX(index, length) \
  if ((index) < 0 || (index) >= (length)) bad_index(index, length)

inline void atomicAdd(unsigned long long* sum, unsigned long long value) { *sum += value; }

inline long long __double_as_longlong(double value) { return __builtin_bit_cast(long long, value); }

inline double __longlong_as_double(long long bits) { return __builtin_bit_cast(double, bits); }
