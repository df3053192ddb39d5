// PhiloxStream.nextExponential. CUDA's own logarithm may differ from Java's StrictMath.log in the last bit, so this
// one follows the method that StrictMath prescribes, which is fdlibm's.
#pragma once
#include "launch.cuh"

// For a positive normal x = 2^k (1 + f), with 1 + f between √½ and √2, from a series in s = f / (2 + f).
__device__ inline double strict_log(double x) {
  const i64 bits = __double_as_longlong(x);
  const int fraction = int(bits >> 32) & 0xFFFFF;
  const i64 exponent = (bits >> 52) - 1023 + (fraction >= 0x6A09C);
  const double k = double(exponent), f = __longlong_as_double(bits - exponent * (1LL << 52)) - 1;
  const double whole = k * 0x1.62e42feep-1, rest = k * 0x1.a39ef35793c76p-33;
  if (fraction == 0 || fraction >= 0xFFFFE) return whole - (f * f * (0.5 - 1.0 / 3 * f) - rest - f);

  const double s = f / (2 + f), s2 = s * s, s4 = s2 * s2;
  const double even = s4 * (0x1.999999997fa04p-2 + s4 * (0x1.c71c51d8e78afp-3 + s4 * 0x1.39a09d078c69fp-3));
  const double odd =
      s2 * (0x1.5555555555593p-1 + s4 * (0x1.2492494229359p-2 + s4 * (0x1.7466496cb03dep-3 + s4 * 0x1.2f112df3e5244p-3)));
  const double series = odd + even, half_square = 0.5 * f * f;
  const bool far_from_one = fraction >= 0x6147A && fraction <= 0x6B851;
  return whole - ((far_from_one ? half_square - (s * (half_square + series) + rest) : s * (f - series) - rest) - f);
}

__device__ inline double exponential(u32 high, u32 low) {
  return -strict_log(1 - double((u64(high) << 32 | low) >> 11) * 0x1p-53);
}
