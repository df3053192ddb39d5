// Books.java, with its job queues, Labour and Output. Each task has a fixed range of places, and a new job always goes last.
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
  FIXED,
  AFTER_SEASON,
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
        rules(task.rules),
        outlook(task.outlook),
        timetable(timetable),
        opening(task.opening),
        turbine_of(thread.take<int>(visits_left.length)),
        faults(thread.take<int>(rules.turbines)),
        restart_hour(thread.take<double>(rules.turbines)),
        last_income(opening.last_income),
        last_power_kw(opening.last_power_kw) {
    ledger.copy(opening.ledger);
    restart_hour.copy(opening.restart_hour);
    for (int t = 0; t < rules.turbines; t++) opening_restart = greater(opening_restart, restart_hour[t]);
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

  // Offers.list: puts the task's jobs on offer, and says how many.
  __device__ int list(int task, const Trips& trips) const {
    int count = 0;
    for (int end = tail[task]; end > head[task];) {
      int start = trips.longest_first[task] ? end - 1 : head[task];
      while (start > head[task] && visits_left[start - 1] == visits_left[end - 1]) start--;
      for (int at = start; at < end; at++) {
        if (count == rules.most_visits[task]) return count;
        trips.job[rules.first_visit[task] + count++] = at;
      }
      end = start;
    }
    return count;
  }

  // Finishing.job.
  __device__ double finishing(int task, int left, int visits_up_to_it) const {
    const double income = outlook.mean_income;
    if (!rules.corrective[task]) return left * (outlook.per_visit[task] + income * rules.visit_hours[task]);
    return left * outlook.per_visit[task] +
           income * (outlook.wait_hours[task] + visits_up_to_it * outlook.hours_per_visit[task]);
  }

  // Returns false if the task has no place left.
  __device__ bool fail(double hour, int turbine, int task) {
    if (tail[task] == opening.first_place[task + 1]) return false;
    const double now = timetable.start_hour[shift];
    job_hours = now - hour;
    turbine_hours = faults[turbine] > 0 ? 0 : greater(0.0, now - greater(hour, restart_hour[turbine]));
    charge(CORRECTIVE_DOWNTIME);
    ledger[FAILURE_COUNT]++;
    put(task, turbine, rules.visits[task]);
    return true;
  }

  __device__ void work_shift(const Trips& trips, double income, double power_kw) {
    last_income = income;
    last_power_kw = power_kw;
    const double start = timetable.start_hour[shift], hours = timetable.hours(shift);
    for (int k = 0; k < trips.count; k++) {
      ledger[TRIPS] += rules.trip_cost[trips.route[k]];
      ledger[CO2_KG] += rules.trip_co2_kg[trips.route[k]];
    }
    ledger[TRIP_COUNT] += trips.count;
    int open_repairs = 0;
    for (int i = 0; i < rules.tasks; i++) {
      visit(i, trips);
      open_repairs += rules.corrective[i] ? size(i) : 0;
    }
    job_hours = open_repairs * hours;
    turbine_hours = stopped_turbines * hours;
    for (int t = 0; t < rules.turbines && opening_restart > start; t++) {
      if (restart_hour[t] > start && faults[t] == 0) turbine_hours += lesser(hours, restart_hour[t] - start);
    }
    charge_visits(trips, true);
    charge_visits(trips, false);
    ledger[TURBINE_HOURS] += rules.turbines * hours;
    ledger[POSSIBLE_KWH] += rules.turbines * hours * power_kw;
    charge_hire();
    shift++;
  }

  __device__ void close() {
    for (int i = 0; i < rules.tasks; i++) {
      for (int at = head[i], visits = 0; at < tail[i]; at++) {
        visits += visits_left[at];
        ledger[AFTER_SEASON] += greater(0.0, finishing(i, visits_left[at], visits) - rules.penalty[i]);
      }
      ledger[PENALTIES] += size(i) * rules.penalty[i];
      ledger[rules.corrective[i] ? UNFINISHED_CORRECTIVE : UNFINISHED_PREVENTIVE] += size(i);
    }
  }

  int shift;
  const Array<double> ledger;
  const Array<int> head, tail, work, visits_left;

 private:
  __device__ void put(int task, int turbine, int left) {
    const int at = tail[task]++;
    turbine_of[at] = turbine;
    visits_left[at] = left;
    work[task] += left;
    if (rules.corrective[task] && faults[turbine]++ == 0) stopped_turbines++;
  }

  __device__ void visit(int task, const Trips& trips) {
    for (int k = 0; k < trips.visits[task]; k++) {
      const int at = trips.job[rules.first_visit[task] + k];
      ledger[VISITS] += rules.visit_cost[task];
      if (--visits_left[at] == 0) {
        head[task]++;
        if (rules.corrective[task] && --faults[turbine_of[at]] == 0) stopped_turbines--;
      }
    }
    work[task] -= trips.visits[task];
    ledger[VISIT_COUNT] += trips.visits[task];
  }

  __device__ void charge_visits(const Trips& trips, bool corrective) {
    const double start = timetable.start_hour[shift], up_to = timetable.start_hour[shift + 1];
    for (int i = 0; i < rules.tasks; i++) {
      const double end = start + rules.visit_hours[i];
      for (int k = 0; k < trips.visits[i] && rules.corrective[i] == corrective; k++) {
        const int at = trips.job[rules.first_visit[i] + k], turbine = turbine_of[at];
        if (corrective && visits_left[at] > 0) continue;
        job_hours += rules.visit_hours[i];
        if (faults[turbine] == 0 && restart_hour[turbine] < end) {
          turbine_hours += greater(0.0, lesser(end, up_to) - greater(start, restart_hour[turbine]));
          restart_hour[turbine] = end;
        }
      }
    }
    charge(corrective ? CORRECTIVE_DOWNTIME : PREVENTIVE_DOWNTIME);
  }

  __device__ void charge(Account account) {
    ledger[account] += last_income * job_hours;
    ledger[STOPPED_HOURS] += turbine_hours;
    ledger[LOST_KWH] += last_power_kw * turbine_hours;
    job_hours = turbine_hours = 0;
  }

  __device__ void charge_hire() {
    ledger[BASES] += rules.bases_per_shift;
    ledger[TECHNICIANS] += rules.salaries_per_shift;
    ledger[VESSELS] += rules.vessels_per_shift;
    for (int r = 0; r < rules.routes; r++) {
      if (timetable.in_season[shift * timetable.types + rules.type[r]]) {
        ledger[VESSELS] += rules.count[r] * rules.shift_rate[r];
      }
    }
  }

  const Rules& rules;
  const Outlook& outlook;
  const Timetable& timetable;
  const Opening& opening;
  const Array<int> turbine_of, faults;
  const Array<double> restart_hour;
  double last_income, last_power_kw;
  int stopped_turbines = 0;
  // Lost and not yet charged.
  double job_hours = 0, turbine_hours = 0;
  // Only work from before the opening can last into a shift.
  double opening_restart = 0;
};
