// Philox4x32-10 and its streams, with the bits of the Java package dev.leeway.simulation.random.
#pragma once
#include "launch.cuh"

struct Words {
  u32 w0, w1, w2, w3;
};

__device__ inline Words philox(u64 seed, u64 stream, u64 block) {
  u32 key0 = u32(seed), key1 = u32(seed >> 32);
  Words words{u32(block), u32(block >> 32), u32(stream), u32(stream >> 32)};
  for (int round = 0; round < 10; round++) {
    const u64 product0 = u64(0xD2511F53u) * words.w0, product1 = u64(0xCD9E8D57u) * words.w2;
    words = {u32(product1 >> 32) ^ words.w1 ^ key0, u32(product1), u32(product0 >> 32) ^ words.w3 ^ key1, u32(product0)};
    key0 += 0x9E3779B9u;
    key1 += 0xBB67AE85u;
  }
  return words;
}
