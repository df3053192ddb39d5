// WeatherDraws.java and FailureDraws.java. Nothing is stored: weather and failures are drawn when their time comes.
#pragma once
#include "../exponential.cuh"
#include "../philox.cuh"
#include "tables.cuh"

class Scenario {
 public:
  __device__ Scenario(const Scenarios& all, int number, int turbines, double from_hour)
      : all(all), number(number), turbines(turbines), exact_hour(from_hour) {}

  // The shift's place in the weather history.
  __device__ int source(int shift) {
    const int slot = shift + all.first_slot;
    if (block != slot / all.shifts_per_block) {
      block = slot / all.shifts_per_block;
      const int draw = all.word_of_block[block];
      const Words words = philox(all.seed, all.weather_streams + number, draw / 4);
      const u32 word = draw % 4 == 0 ? words.w0 : draw % 4 == 1 ? words.w1 : draw % 4 == 2 ? words.w2 : words.w3;
      const int first = all.first_start[block];
      block_source = all.shifts_per_day * all.block_starts[first + below(all.first_start[block + 1] - first, word)];
    }
    return block_source + slot % all.shifts_per_block;
  }

  // Draws the next failure's hour, which is infinite on a farm without failures.
  __device__ double next_failure() {
    failure = philox(all.seed, all.failure_streams + number, failures++);
    exact_hour += exponential(failure.w0, failure.w1) * all.mean_hours_between;
    return ceil(exact_hour * 3600) / 3600;
  }

  __device__ int failed_turbine() const { return below(turbines, failure.w2); }

  __device__ int failed_task() const {
    int task = 0;
    while (all.up_to[task] <= failure.w3 * 0x1p-32) task++;
    return task;
  }

 private:
  __device__ static int below(int bound, u32 word) { return int(u64(word) * bound >> 32); }

  const Scenarios& all;
  const int number, turbines;
  double exact_hour;
  int block = -1, block_source = 0, failures = 0;
  Words failure{};
};
