// Charters.java, under the priced policy.
#pragma once
#include "books.cuh"

struct Charters {
  static constexpr double DEPENDABLE = 0.5;

  const Timetable& timetable;
  const Rules& rules;
  const Outlook& outlook;
  const Books& books;

  __device__ void request() const {
    for (int v = 0; v < rules.vessels; v++) {
      const int route = rules.route_of_vessel[v];
      if (!rules.on_request[route] || books.shift < books.leaves[v]) continue;
      const int arrives = books.shift + rules.mobilisation_shifts[route];
      if (arrives < timetable.shifts && timetable.in_season[arrives * timetable.types + rules.type[route]] &&
          is_wanted(route, arrives)) {
        books.arrives[v] = arrives;
        books.leaves[v] = arrives + rules.charter_shifts[route];
        books.ledger[CHARTERS] += rules.mobilisation_cost[route];
      }
    }
  }

  __device__ bool is_wanted(int route, int arrives) const {
    const int stay = lesser(rules.charter_shifts[route], timetable.shifts - arrives);
    double jobs = 0, prize = 0;
    for (int i = 0; i < rules.tasks; i++) {
      if (books.size(i) == 0 || !rules.can_do[route * rules.tasks + i] || books.visits_left[books.head[i]] > stay) {
        continue;
      }
      const double own =
          outlook.supply_from(i, books.shift) - (rules.corrective[i] ? outlook.supply_from(i, arrives + stay) : 0);
      const double uncovered = books.work[i] - DEPENDABLE * (own + on_their_way(i));
      if (uncovered > 0) {
        const double waiting = ceil(books.size(i) * uncovered / books.work[i]);
        const double saved = rules.corrective[i] ? outlook.income_left[arrives] : 0;
        const double gain = rules.penalty[i] + saved - rules.visits[i] * rules.visit_cost[i];
        jobs += waiting;
        prize += gain > 0 ? waiting * gain : 0;
      }
    }
    return jobs >= rules.after_jobs[route] && prize > rules.mobilisation_cost[route] + stay * rules.shift_rate[route];
  }

  __device__ double on_their_way(int task) const {
    double visits = 0;
    for (int v = 0; v < rules.vessels; v++) {
      const int route = rules.route_of_vessel[v];
      if (rules.on_request[route] && books.shift < books.leaves[v]) {
        visits += rules.charter_shifts[route] * rules.full_load[route * rules.tasks + task];
      }
    }
    return visits;
  }
};
