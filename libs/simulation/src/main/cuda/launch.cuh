// What every kernel shares: how it finds its input, its output and its working memory.
// Launch.java and Struct.java write these layouts.
#pragma once

// The host build of the tests defines this to check every index.
#ifndef CHECK_INDEX
#define CHECK_INDEX(index, length)
#endif

using i64 = long long;
using u64 = unsigned long long;
using u32 = unsigned int;

constexpr int BLOCK = 32;

template <class T>
__device__ T lesser(T a, T b) {
  return b < a ? b : a;
}

template <class T>
__device__ T greater(T a, T b) {
  return b > a ? b : a;
}

// An input array, which lies `offset` bytes after this field. It must be read where it is, never copied.
template <class T>
struct Table {
  int offset, length;

  Table(const Table&) = delete;

  __device__ const T& operator[](int index) const {
    CHECK_INDEX(index, length);
    return reinterpret_cast<const T*>(reinterpret_cast<const char*>(this) + offset)[index];
  }
};

// One thread's array. The threads of a block have their elements side by side, so that their accesses coalesce.
template <class T>
struct Array {
  T* first;
  int length;

  __device__ T& operator[](int index) const {
    CHECK_INDEX(index, length);
    return first[i64(index) * BLOCK];
  }

  __device__ void fill(T value) const {
    for (int index = 0; index < length; index++) (*this)[index] = value;
  }

  __device__ void copy(const Table<T>& table) const {
    for (int index = 0; index < length; index++) (*this)[index] = table[index];
  }
};

// Places in the workspace, in bytes.
struct Block {
  i64 input, output, scratch, scratch_words;
  int first_thread, threads;
};

class Thread {
 public:
  __device__ Thread(char* workspace, i64 blocks_at)
      : workspace(workspace), block(reinterpret_cast<const Block*>(workspace + blocks_at)[blockIdx.x]) {}

  __device__ bool is_idle() const { return int(threadIdx.x) >= block.threads; }

  // Counted from the task's first thread.
  __device__ int number() const { return block.first_thread + threadIdx.x; }

  template <class T>
  __device__ const T& shared() const {
    return *reinterpret_cast<const T*>(workspace);
  }

  template <class T>
  __device__ const T& input() const {
    return *reinterpret_cast<const T*>(workspace + block.input);
  }

  // The whole block's.
  template <class T>
  __device__ T* output() const {
    return reinterpret_cast<T*>(workspace + block.output);
  }

  // Takes working memory, which holds whatever the last launch left there.
  template <class T>
  __device__ Array<T> take(int length) {
    T* first = reinterpret_cast<T*>(workspace + block.scratch + taken * BLOCK) + threadIdx.x;
    taken += (i64(length) * sizeof(T) + 7) / 8 * 8;
    CHECK_INDEX(taken, 8 * block.scratch_words + 1);
    return {first, length};
  }

 private:
  char* workspace;
  const Block& block;
  i64 taken = 0;
};
