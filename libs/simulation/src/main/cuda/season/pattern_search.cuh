// PatternSearch.java.
#pragma once
#include "trips.cuh"

class PatternSearch {
 public:
  __device__ PatternSearch(const Trips& trips, Thread& thread)
      : worth(thread.take<double>(trips.job.length + trips.rules.tasks)),
        wanted(thread.take<int>(trips.rules.tasks)),
        rules(trips.rules),
        trips(trips),
        task(thread.take<int>(rules.tasks)),
        from(thread.take<int>(rules.tasks)),
        most(thread.take<int>(rules.tasks)),
        taken(thread.take<int>(rules.tasks)),
        best_taken(thread.take<int>(rules.tasks)),
        seats_left(thread.take<int>(rules.tasks + 1)),
        added(thread.take<double>(rules.tasks)),
        per_seat(thread.take<double>(rules.tasks + 1)),
        per_hour(thread.take<double>(rules.tasks + 1)),
        hours_left(thread.take<double>(rules.tasks + 1)),
        bundle(thread.take<double>(rules.tasks + 1)),
        reached(thread.take<double>(rules.tasks + 1)) {
    worth.fill(0);
    bundle[0] = reached[0] = 0;
  }

  __device__ int first(int i) const { return rules.first_visit[i] + i; }

  __device__ double search(int route) {
    seats_left[0] = trips.seats(route);
    hours_left[0] = trips.site_hours[route];
    depths = 0;
    gather(route, true);
    stays = depths;
    gather(route, false);
    best_worth = 0;
    best_taken.fill(0);
    if (depths > FEW_TASKS) {
      seed(1, 0);
      seed(0, 1);
      seed(hours_left[0], seats_left[0]);
    }
    if (depths > 0) {
      set_bounds();
      branch();
    }
    return best_worth;
  }

  __device__ double worth_of_best() const {
    double sum = 0;
    for (int d = 0; d < depths; d++) sum += worth[from[d] + best_taken[d]] - worth[from[d]];
    return sum;
  }

  __device__ void copy_best(const Array<int>& pattern) const {
    pattern.fill(0);
    for (int d = 0; d < depths; d++) pattern[task[d]] = best_taken[d];
  }

  const Array<double> worth;
  const Array<int> wanted;
  double stay_bonus = 0;

 private:
  static constexpr int MOST_STEPS = 1500;
  static constexpr int FEW_TASKS = 5;
  static constexpr double TIE = 1e-6;

  __device__ void gather(int route, bool stayed) {
    for (int k = 0; k < rules.tasks; k++) {
      const int i = rules.packing_order[k];
      const int open = lesser(wanted[i] - trips.visits[i], rules.full_load[route * rules.tasks + i]);
      if (open > 0 && rules.stays[i] == stayed && rules.crew[i] <= seats_left[0]) {
        task[depths] = i;
        from[depths] = first(i) + trips.visits[i];
        most[depths] = open;
        added[depths++] = rules.handling_hours[route * rules.tasks + i] + (stayed ? rules.visit_hours[i] : 0);
      }
    }
  }

  __device__ int crew(int d) const { return rules.crew[task[d]]; }

  __device__ void set_bounds() {
    per_seat[depths] = per_hour[depths] = 0;
    for (int d = depths - 1; d > 0; d--) {
      double top = 0;
      for (int count = 0; count < most[d]; count++) top = greater(top, next(d, count));
      per_seat[d] = greater(per_seat[d + 1], top / crew(d));
      per_hour[d] = greater(per_hour[d + 1], top / (added[d] + SLACK_HOURS));
    }
  }

  __device__ double next(int d, int count) const {
    return worth[from[d] + count + 1] - worth[from[d] + count] + (d < stays ? stay_bonus : 0);
  }

  __device__ void branch() {
    taken[0] = most[0];
    for (int d = 0, steps = 0; d >= 0;) {
      if (take(d)) {
        if (reached[d + 1] > best_worth + TIE) keep(d);
        const double wanting = best_worth + TIE - reached[d + 1];
        if (seats_left[d + 1] * per_seat[d + 1] > wanting &&
            (hours_left[d + 1] - bundle[d + 1]) * per_hour[d + 1] > wanting && steps++ < MOST_STEPS) {
          d++;
          taken[d] = most[d];
          continue;
        }
        if (d + 1 == depths) taken[d] = 0;
      }
      while (d >= 0 && taken[d]-- == 0) d--;
    }
  }

  __device__ bool take(int d) {
    const int count = taken[d];
    seats_left[d + 1] = seats_left[d] - count * crew(d);
    reached[d + 1] = reached[d] + (worth[from[d] + count] - worth[from[d]]);
    hours_left[d + 1] = hours_left[d];
    bundle[d + 1] = bundle[d];
    if (d < stays) {
      reached[d + 1] += count * stay_bonus;
      hours_left[d + 1] -= count * added[d];
    } else if (count > 0) {
      bundle[d + 1] = greater(rules.visit_hours[task[d]], bundle[d]) + count * added[d];
    }
    return seats_left[d + 1] >= 0 && bundle[d + 1] <= hours_left[d + 1];
  }

  __device__ void keep(int deepest) {
    best_worth = reached[deepest + 1];
    for (int d = 0; d < depths; d++) best_taken[d] = d <= deepest ? taken[d] : 0;
  }

  __device__ __noinline__ void seed(double seat_weight, double hour_weight) {
    taken.fill(0);
    for (u64 full = 0;;) {
      int pick = -1;
      double pick_rate = 0;
      for (int d = 0; d < depths; d++) {
        if (taken[d] == most[d] || (full >> d & 1)) continue;
        const double rate = next(d, taken[d]) / (seat_weight * crew(d) + hour_weight * added[d] + SLACK_HOURS);
        if (rate > pick_rate) {
          pick = d;
          pick_rate = rate;
        }
      }
      if (pick < 0) break;
      taken[pick]++;
      if (!take_all()) {
        taken[pick]--;
        full |= 1ULL << pick;
      }
    }
    if (take_all() && reached[depths] > best_worth + TIE) keep(depths - 1);
  }

  __device__ bool take_all() {
    for (int d = 0; d < depths; d++) {
      if (!take(d)) return false;
    }
    return true;
  }

  const Rules& rules;
  const Trips& trips;
  // By depth of the search.
  const Array<int> task, from, most, taken, best_taken, seats_left;
  const Array<double> added, per_seat, per_hour, hours_left, bundle, reached;
  int depths = 0, stays = 0;
  double best_worth = 0;
};
