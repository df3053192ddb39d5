// Trips.java. Vessels of one route are alike, so a trip is known by its route.
#pragma once
#include "tables.cuh"

struct Trips {
  const Rules& rules;
  int count = 0;
  // The trips that stay for some visits and have time for more.
  int half_filled = 0;
  const Array<int> route, pattern, visits, longest_first, job, ready, free, ashore;
  const Array<double> site_hours;

  __device__ Trips(const Rules& rules, Thread& thread)
      : rules(rules),
        route(thread.take<int>(rules.vessels)),
        pattern(thread.take<int>(rules.vessels * rules.tasks)),
        visits(thread.take<int>(rules.tasks)),
        longest_first(thread.take<int>(rules.tasks)),
        job(thread.take<int>(rules.first_visit[rules.tasks])),
        ready(thread.take<int>(rules.routes)),
        free(thread.take<int>(rules.routes)),
        ashore(thread.take<int>(rules.base_technicians.length)),
        site_hours(thread.take<double>(rules.routes)) {
    longest_first.fill(false);
  }

  __device__ void clear() {
    count = half_filled = 0;
    for (int r = 0; r < rules.routes; r++) free[r] = ready[r];
    visits.fill(0);
    ashore.copy(rules.base_technicians);
  }

  __device__ int seats(int r) const {
    return rules.own_crew[r] ? rules.seats[r] : lesser(rules.seats[r], ashore[rules.base[r]]);
  }

  __device__ void send(int r, const Array<int>& sent) {
    free[r]--;
    route[count] = r;
    double time = 0, shortest = 0;
    for (int i = 0; i < rules.tasks; i++) {
      pattern[count * rules.tasks + i] = sent[i];
      visits[i] += sent[i];
      if (!rules.own_crew[r]) ashore[rules.base[r]] -= sent[i] * rules.crew[i];
      if (rules.stays[i] && sent[i] > 0) {
        const double one = rules.visit_hours[i] + rules.handling_hours[r * rules.tasks + i];
        time += sent[i] * one;
        shortest = shortest == 0 ? one : lesser(shortest, one);
      }
    }
    count++;
    half_filled += time > 0 && time + shortest <= site_hours[r];
  }
};
