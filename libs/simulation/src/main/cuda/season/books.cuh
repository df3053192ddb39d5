// Books.java, with its job queues. Each task has a fixed range of places, and a new job always goes last.
#pragma once
#include "trips.cuh"

enum Account {
  BASES,
  VESSELS,
  TECHNICIANS,
  CHARTERS,
  TRIPS,
  VISITS,
  PREVENTIVE_DOWNTIME,
  CORRECTIVE_DOWNTIME,
  PENALTIES,
  STOPPED_HOURS,
  TURBINE_HOURS,
  LOST_KWH,
  POSSIBLE_KWH,
  CO2_KG,
  TRIP_COUNT,
  VISIT_COUNT,
  FAILURE_COUNT,
  UNFINISHED_PREVENTIVE,
  UNFINISHED_CORRECTIVE,
};

class Books {
 public:
  __device__ Books(const Timetable& timetable, const SeasonTask& task, Thread& thread)
      : shift(task.opening.shift),
        ledger(thread.take<double>(task.opening.ledger.length)),
        head(thread.take<int>(task.rules.tasks)),
        tail(thread.take<int>(task.rules.tasks)),
        work(thread.take<int>(task.rules.tasks)),
        visits_left(thread.take<int>(task.opening.first_place[task.rules.tasks])),
        arrives(thread.take<int>(task.rules.vessels)),
        leaves(thread.take<int>(task.rules.vessels)),
        rules(task.rules),
        timetable(timetable),
        opening(task.opening),
        turbine_of(thread.take<int>(visits_left.length)),
        faults(thread.take<int>(rules.turbines)),
        restart_hour(thread.take<double>(rules.turbines)),
        last_income(opening.last_income),
        last_power_kw(opening.last_power_kw) {
    ledger.copy(opening.ledger);
    restart_hour.copy(opening.restart_hour);
    arrives.copy(opening.arrives);
    leaves.copy(opening.leaves);
    faults.fill(0);
    work.fill(0);
    for (int i = 0; i < rules.tasks; i++) {
      head[i] = tail[i] = opening.first_place[i];
      for (int job = opening.first_job[i]; job < opening.first_job[i + 1]; job++) {
        put(i, opening.turbine[job], opening.visits_left[job]);
      }
    }
  }

  __device__ int size(int task) const { return tail[task] - head[task]; }

  __device__ bool is_on_charter(int vessel) const { return shift >= arrives[vessel] && shift < leaves[vessel]; }

  // Returns false if the task has no place left.
  __device__ bool fail(double hour, int turbine, int task) {
    if (rules.merge && (faults[turbine] > 0 || hour < restart_hour[turbine])) return true;
    if (tail[task] == opening.first_place[task + 1]) return false;
    const double now = timetable.start_hour[shift];
    const double stopped = faults[turbine] > 0 ? 0 : greater(0.0, now - greater(hour, restart_hour[turbine]));
    lose(CORRECTIVE_DOWNTIME, now - hour, stopped);
    ledger[FAILURE_COUNT]++;
    put(task, turbine, rules.visits[task]);
    return true;
  }

  __device__ void work_shift(const Trips& trips, double income, double power_kw) {
    last_income = income;
    last_power_kw = power_kw;
    const double hours = timetable.hours(shift);
    if (trips.count > 0) {
      for (int k = 0; k < trips.count; k++) {
        ledger[TRIPS] += rules.trip_cost[trips.route[k]];
        ledger[CO2_KG] += rules.trip_co2_kg[trips.route[k]];
      }
      ledger[TRIP_COUNT] += trips.count;
      for (int i = 0; i < rules.tasks; i++) {
        if (trips.visits[i] > 0) visit(i, trips);
      }
      charge_visits(trips, true);
      charge_visits(trips, false);
    }
    int open_repairs = 0;
    for (int i = 0; i < rules.tasks; i++) open_repairs += rules.corrective[i] ? size(i) : 0;
    lose(CORRECTIVE_DOWNTIME, open_repairs * hours, stopped_turbines * hours);
    ledger[TURBINE_HOURS] += rules.turbines * hours;
    ledger[POSSIBLE_KWH] += rules.turbines * hours * power_kw;
    charge_hire();
    shift++;
  }

  __device__ void close() {
    for (int i = 0; i < rules.tasks; i++) {
      ledger[PENALTIES] += size(i) * rules.penalty[i];
      ledger[rules.corrective[i] ? UNFINISHED_CORRECTIVE : UNFINISHED_PREVENTIVE] += size(i);
    }
  }

  int shift;
  const Array<double> ledger;
  const Array<int> head, tail, work, visits_left, arrives, leaves;

 private:
  __device__ void put(int task, int turbine, int left) {
    const int at = tail[task]++;
    turbine_of[at] = turbine;
    visits_left[at] = left;
    work[task] += left;
    if (rules.corrective[task] && faults[turbine]++ == 0) stopped_turbines++;
  }

  __device__ void visit(int task, const Trips& trips) {
    const int visits = trips.visits[task];
    int from = head[task], to = from + visits, skip_to = to;
    if (trips.longest_first[task]) {
      const int cut = tail[task] - visits;
      from = skip_to = cut;
      while (from > head[task] && visits_left[from - 1] == visits_left[cut]) from--;
      while (skip_to < tail[task] && visits_left[skip_to] == visits_left[cut]) skip_to++;
      to = from + skip_to - cut;
    }
    for (int k = 0; k < visits; k++) {
      const int at = from + k < to ? from + k : skip_to + from + k - to;
      trips.job[rules.first_visit[task] + k] = at;
      if (--visits_left[at] == 0) {
        head[task]++;
        if (rules.corrective[task] && --faults[turbine_of[at]] == 0) stopped_turbines--;
      }
    }
    work[task] -= visits;
    ledger[VISITS] += visits * rules.visit_cost[task];
    ledger[VISIT_COUNT] += visits;
  }

  __device__ void charge_visits(const Trips& trips, bool corrective) {
    const double start = timetable.start_hour[shift];
    for (int i = 0; i < rules.tasks; i++) {
      if (rules.corrective[i] != corrective || trips.visits[i] == 0) continue;
      const double end = start + rules.visit_hours[i];
      int stoppages = 0;
      double stopped = 0;
      for (int k = 0; k < trips.visits[i]; k++) {
        const int at = trips.job[rules.first_visit[i] + k], turbine = turbine_of[at];
        if (corrective && visits_left[at] > 0) continue;
        stoppages++;
        if (faults[turbine] == 0 && restart_hour[turbine] < end) {
          stopped += end - greater(start, restart_hour[turbine]);
          restart_hour[turbine] = end;
        }
      }
      lose(corrective ? CORRECTIVE_DOWNTIME : PREVENTIVE_DOWNTIME, stoppages * rules.visit_hours[i], stopped);
    }
  }

  __device__ void lose(Account account, double job_hours, double turbine_hours) {
    ledger[account] += last_income * (rules.merge ? turbine_hours : job_hours);
    ledger[STOPPED_HOURS] += turbine_hours;
    ledger[LOST_KWH] += last_power_kw * turbine_hours;
  }

  __device__ void charge_hire() {
    ledger[BASES] += rules.bases_per_shift;
    ledger[TECHNICIANS] += rules.salaries_per_shift;
    ledger[VESSELS] += rules.vessels_per_shift;
    for (int r = 0; r < rules.routes; r++) {
      if (rules.on_request[r]) {
        for (int v = rules.first_vessel[r]; v < rules.first_vessel[r + 1]; v++) {
          if (is_on_charter(v)) ledger[CHARTERS] += rules.shift_rate[r];
        }
      } else if (timetable.in_season[shift * timetable.types + rules.type[r]]) {
        ledger[VESSELS] += rules.count[r] * rules.shift_rate[r];
      }
    }
  }

  const Rules& rules;
  const Timetable& timetable;
  const Opening& opening;
  const Array<int> turbine_of, faults;
  const Array<double> restart_hour;
  double last_income, last_power_kw;
  int stopped_turbines = 0;
};
