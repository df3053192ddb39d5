// Inventory sample paths. A thread takes a group of paths through each period together, with the stock in the
// cumulative form that VectorWalk.java explains. StockPort.java writes the structs.
#include "philox.cuh"

constexpr int GROUP = 16;
constexpr i64 FAR = 1LL << 62;

enum Count { DEMAND, ORDERS, ORDERED, UNSERVED, SHORTAGE, STOCK_OUTS, WASTED, HELD, COUNTS };

struct Item {
  u64 seed;
  int shelf_life, lifo, backlog;
  // By period.
  Table<int> least, column_bits, first_entry;
  Table<u32> entries;

  __device__ int demand(int period, u32 word) const {
    const int bits = column_bits[period];
    const u32 mask = (1u << bits) - 1, entry = entries[first_entry[period] + (word & mask)];
    return least[period] + ((word >> bits < entry >> bits ? word : entry) & mask);
  }
};

struct OrderRule {
  int fixed, reorder_point, level, pack, least, most;

  __device__ i64 quantity(i64 position) const {
    if (fixed) return least;
    if (position > reorder_point) return 0;
    const i64 gap = greater(level - position, 0LL);
    return lesser<i64>(greater<i64>(pack == 1 ? gap : (gap + pack - 1) / pack * pack, least), most);
  }
};

struct Rates {
  double order, unit, shortage, waste, holding;
};

struct PathTask {
  int first_period, periods, first_path, paths;
  i64 on_hand, on_order, backlog;
  Table<i64> expiring, arriving;
  Table<OrderRule> rules;
  Table<Rates> rates;
};

class Group {
 public:
  __device__ explicit Group(Thread& thread)
      : item(thread.shared<Item>()),
        task(thread.input<PathTask>()),
        first(task.first_path + thread.number() * GROUP),
        paths(lesser(GROUP, task.paths - thread.number() * GROUP)),
        ages(task.expiring.length),
        lead(task.arriving.length),
        top(thread.take<i64>(GROUP)),
        bottom(thread.take<i64>(GROUP)),
        on_order(thread.take<i64>(GROUP)),
        lowest(thread.take<i64>(GROUP)),
        tops(thread.take<i64>(ages * GROUP)),
        pipeline(thread.take<i64>(lead * GROUP)),
        words(thread.take<u32>(2 * (GROUP + 2))),
        costs(thread.take<float>(GROUP)) {
    top.fill(task.on_hand - (item.lifo ? task.backlog : 0));
    bottom.fill(item.lifo ? 0 : task.backlog);
    on_order.fill(task.on_order);
    costs.fill(0);
    for (int at = 0; at < tops.length; at++) tops[at] = task.expiring[at / GROUP];
    for (int at = 0; at < pipeline.length; at++) pipeline[at] = task.arriving[at / GROUP];
  }

  __device__ void walk(int period, u64* block_counts) {
    const int table = task.first_period + period;
    if (period == 0 || table % 2 == 0) draw(table / 2);
    const int age = ages > 0 ? period % ages : 0, due = lead > 0 ? period % lead : 0;
    if (item.lifo && age == 0) turn_ring();
    i64 counts[COUNTS] = {};
    for (int path = 0; path < paths; path++) {
      order(path, period, due, counts);
      sell_and_age(path, period, age, item.demand(table, words[2 * (first % 2 + path) + table % 2]), counts);
    }
    for (int count = 0; count < COUNTS; count++) atomicAdd(block_counts + count, u64(counts[count]));
  }

  // In the order of Tally.java.
  __device__ void sum_costs(double* moments) const {
    double sum = 0, squares = 0;
    for (int path = 0; path < GROUP; path++) {
      const double cost = costs[path];
      sum += cost;
      squares += cost * cost;
    }
    moments[0] = sum;
    moments[1] = squares;
  }

 private:
  __device__ void draw(int stream) {
    for (int pair = 0; 2 * pair < first % 2 + paths; pair++) {
      const Words block = philox(item.seed, stream, first / 2 + pair);
      words[4 * pair] = block.w0;
      words[4 * pair + 1] = block.w2;
      words[4 * pair + 2] = block.w1;
      words[4 * pair + 3] = block.w3;
    }
  }

  __device__ void turn_ring() {
    for (int at = tops.length - GROUP - 1; at >= 0; at--) tops[at] = lesser(tops[at], tops[at + GROUP]);
    lowest.fill(FAR);
  }

  __device__ void order(int path, int period, int due, i64* counts) {
    const i64 quantity = task.rules[period].quantity(top[path] - bottom[path] + on_order[path]);
    i64 arriving = quantity;
    if (lead > 0) {
      arriving = pipeline[due * GROUP + path];
      pipeline[due * GROUP + path] = quantity;
      on_order[path] += quantity - arriving;
    }
    top[path] += arriving;
    counts[ORDERS] += quantity > 0;
    counts[ORDERED] += quantity;
    const Rates& rates = task.rates[period];
    costs[path] += float(rates.order) * float(quantity > 0) + float(rates.unit) * float(quantity);
  }

  __device__ void sell_and_age(int path, int period, int age, i64 asked, i64* counts) {
    i64 high = top[path], low = bottom[path], balance = high - low - asked;
    const i64 left = greater(balance, 0LL), shortage = left - balance;
    if (!item.backlog) balance = left;
    i64 mark = ages > 0 ? tops[age * GROUP + path] : item.shelf_life == 1 ? FAR : -FAR;
    if (item.lifo) {
      top[path] = high = low + balance;
      lowest[path] = lesser(lowest[path], high);
      mark = lesser(mark, lowest[path]);
    } else {
      low = high - balance;
    }
    if (ages > 0) tops[age * GROUP + path] = high;
    bottom[path] = greater(lesser(mark, high), low);
    const i64 wasted = bottom[path] - low, held = left - wasted;
    counts[DEMAND] += asked;
    counts[UNSERVED] += lesser(shortage, asked);
    counts[SHORTAGE] += shortage;
    counts[STOCK_OUTS] += shortage > 0;
    counts[WASTED] += wasted;
    counts[HELD] += held;
    const Rates& rates = task.rates[period];
    costs[path] +=
        float(rates.shortage) * float(shortage) + float(rates.waste) * float(wasted) + float(rates.holding) * float(held);
  }

  const Item& item;
  const PathTask& task;
  const int first, paths, ages, lead;
  const Array<i64> top, bottom, on_order, lowest, tops, pipeline;
  const Array<u32> words;
  const Array<float> costs;
};

// A block's output is the counts of each period, then each thread's sum of costs and of their squares.
extern "C" __global__ void stock_paths(char* workspace, i64 blocks_at) {
  Thread thread(workspace, blocks_at);
  if (thread.is_idle()) return;
  const int periods = thread.input<PathTask>().periods;
  Group group(thread);
  for (int period = 0; period < periods; period++) group.walk(period, thread.output<u64>() + period * COUNTS);
  group.sum_costs(thread.output<double>() + periods * COUNTS + 2 * threadIdx.x);
}
