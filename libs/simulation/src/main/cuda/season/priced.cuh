// Priced.java.
#pragma once
#include "prices.cuh"

class Priced {
 public:
  __device__ Priced(const Study& study, const SeasonTask& task, const Books& books, Trips& trips, Thread& thread)
      : rules(task.rules),
        outlook(task.outlook),
        trips(trips),
        search(trips, thread),
        prices(study, task, books, trips, search, thread),
        chosen(thread.take<int>(rules.tasks)),
        left_over(thread.take<int>(rules.tasks)) {}

  __device__ void dispatch(double income) {
    prices.set(income);
    const double plain = pack(0);
    const bool scattered = (stays_left() > 0) + trips.half_filled > 1, crowded_out = find_left_over();
    const int unused = unused_route();
    int best = BY_GAIN, last = BY_GAIN;
    double most = plain;
    for (int order = STAYS_FIRST; order <= UNUSED_FIRST; order++) {
      if (!(order == STAYS_FIRST ? scattered : order == LEFT_OVER_FIRST ? crowded_out : unused >= 0)) continue;
      const double gain = pack_in(last = order, plain, unused);
      if (gain > most) {
        best = order;
        most = gain;
      }
    }
    if (last != best) pack_in(best, plain, unused);
  }

 private:
  enum Order { BY_GAIN, STAYS_FIRST, LEFT_OVER_FIRST, UNUSED_FIRST };
  static constexpr double FAVOUR = 8;

  __device__ __noinline__ double pack_in(int order, double bonus, int unused) {
    trips.clear();
    if (order == LEFT_OVER_FIRST) return pack_left_over_first();
    const double first = order == STAYS_FIRST ? pack(bonus) : order == UNUSED_FIRST ? send_first(unused) : 0;
    return first + pack(0);
  }

  __device__ double pack_left_over_first() {
    scale(FAVOUR);
    pack(0);
    scale(1 / FAVOUR);
    double gain = 0;
    chosen.fill(0);
    for (int trip = 0; trip < trips.count; trip++) {
      double worth = 0;
      for (int i = 0; i < rules.tasks; i++) {
        const int before = search.first(i) + chosen[i], visits = trips.pattern[trip * rules.tasks + i];
        worth += search.worth[before + visits] - search.worth[before];
        chosen[i] += visits;
      }
      gain += worth - rules.trip_cost[trips.route[trip]];
    }
    return gain;
  }

  __device__ void scale(double factor) const {
    for (int i = 0; i < rules.tasks; i++) {
      for (int k = 0; k < search.wanted[i] && left_over[i]; k++) search.worth[search.first(i) + k + 1] *= factor;
    }
  }

  __device__ double send_first(int route) {
    search.stay_bonus = 0;
    const double worth = search.search(route);
    if (worth <= rules.trip_cost[route]) return 0;
    search.copy_best(chosen);
    trips.send(route, chosen);
    return worth - rules.trip_cost[route];
  }

  __device__ int unused_route() const {
    for (int r = 0; r < rules.routes; r++) {
      for (int trip = 0; trip < trips.count && trips.free[r] > 0; trip++) {
        const int other = trips.route[trip];
        bool shared = false, cramped = false;
        for (int i = 0; i < rules.tasks && other != r; i++) {
          const bool able = rules.can_do[r * rules.tasks + i];
          shared |= trips.pattern[trip * rules.tasks + i] > 0 && able;
          cramped |= left_over[i] && rules.can_do[other * rules.tasks + i] && !able;
        }
        if (shared && cramped) return r;
      }
    }
    return -1;
  }

  __device__ bool find_left_over() const {
    bool any = false;
    for (int i = 0; i < rules.tasks; i++) {
      left_over[i] = trips.visits[i] < search.wanted[i];
      for (int j = 0; j < rules.tasks && left_over[i] && trips.count > 1 && !any; j++) {
        const int at = i * rules.tasks + j;
        any = trips.visits[j] > 1 && trips.visits[j] == search.wanted[j] && 2 * outlook.crowding[at] < outlook.rivalry[at];
      }
    }
    return any;
  }

  __device__ __noinline__ double pack(double stay_bonus) {
    search.stay_bonus = stay_bonus;
    double total = 0;
    while (stay_bonus == 0 || stays_left() > 0) {
      int route = -1;
      double best_score = 0, gain = 0;
      for (int r = 0; r < rules.routes; r++) {
        if (trips.free[r] == 0) continue;
        const double score = search.search(r) - rules.trip_cost[r], worth = search.worth_of_best();
        if (score > best_score && worth > rules.trip_cost[r]) {
          route = r;
          best_score = score;
          gain = worth - rules.trip_cost[r];
          search.copy_best(chosen);
        }
      }
      if (route < 0) break;
      total += gain;
      trips.send(route, chosen);
    }
    return total;
  }

  __device__ int stays_left() const {
    int visits = 0;
    for (int i = 0; i < rules.tasks; i++) visits += rules.stays[i] ? search.wanted[i] - trips.visits[i] : 0;
    return visits;
  }

  const Rules& rules;
  const Outlook& outlook;
  Trips& trips;
  PatternSearch search;
  Prices prices;
  const Array<int> chosen, left_over;
};
