// Prices.java with Demand, Pacing and Queueing, for the thesis's rules: every repair restores one turbine, every
// preventive visit stops one, and all preventive work is due at the season's end. Scenarios have no forecasts.
#pragma once
#include "books.cuh"
#include "pattern_search.cuh"

class Prices {
 public:
  __device__ Prices(const Study& study, const SeasonTask& task, const Books& books, const Trips& trips,
                    const PatternSearch& search, Thread& thread)
      : study(study),
        timetable(study.timetable),
        rules(task.rules),
        outlook(task.outlook),
        tuning(task.tuning),
        books(books),
        trips(trips),
        search(search),
        arrivals(thread.take<double>(rules.tasks)),
        crowd(thread.take<double>(rules.tasks)),
        threshold(thread.take<double>(rules.tasks)),
        own(thread.take<double>(rules.tasks)),
        accesses(thread.take<double>(rules.tasks)),
        queue_worth(thread.take<double>(rules.tasks)) {
    arrivals.fill(0);
    crowd.fill(0);
    for (int j = 0; j < rules.tasks; j++) {
      const double failures = study.failures_per_hour[j];
      all_failures += failures;
      for (int i = 0; i < rules.tasks; i++) {
        arrivals[i] += outlook.competition[i * rules.tasks + j] * failures * rules.visits[j];
        if (goes_before(j, i)) crowd[i] += crowding(i, j) * failures * rules.visits[j];
      }
    }
  }

  __device__ void set(double income) {
    open_services = 0;
    for (int i = 0; i < rules.tasks; i++) {
      search.wanted[i] = 0;
      open_services += rules.corrective[i] ? 0 : books.size(i);
      if (!rules.corrective[i] && is_served(i)) threshold[i] = find_threshold(i);
      own[i] = books.size(i) > 0 && urgency(i) > 0 ? accesses_to_clear(i) : 0;
    }
    for (int i = 0; i < rules.tasks; i++) find_queue(i);
    for (int i = 0; i < rules.tasks; i++) {
      if (is_served(i)) price(i, income);
    }
  }

 private:
  static constexpr double DESPERATE = 0.5, PERSISTENCE = 0.3, LIFTS = 4, SAFE_SHARE = 0.8, SAFE_ACCESS = 20;
  static constexpr double LEAST_SPARE = 0.05, UNEVEN = 2, PRECEDENCE = 1.3, TIE = 0.99;
  static constexpr int NEAR_SHIFTS = 20, QUEUE_SHIFTS = 120;

  __device__ bool is_served(int task) const {
    if (books.size(task) == 0 || (rules.day_only[task] && timetable.night[books.shift])) return false;
    for (int r = 0; r < rules.routes; r++) {
      if (trips.ready[r] > 0 && rules.can_do[r * rules.tasks + task]) return true;
    }
    return false;
  }

  __device__ int at(int task) const { return task * timetable.shifts + books.shift; }

  __device__ double hours_until(int shift) const {
    return timetable.start_hour[shift] - timetable.start_hour[books.shift];
  }

  __device__ double supply_up_to(int task, int level, int until) const {
    const double later = until < timetable.shifts ? outlook.supply[(task * timetable.shifts + until) * LEVELS + level] : 0;
    return outlook.supply[at(task) * LEVELS + level] - later;
  }

  __device__ double find_threshold(int task) const {
    const int due = timetable.shifts;
    const double supply = supply_up_to(task, LEVELS - 1, due), access = outlook.access_left[at(task)];
    double services = 0, repairs = 0;
    for (int j = 0; j < rules.tasks; j++) {
      (rules.corrective[j] ? repairs : services) += outlook.competition[task * rules.tasks + j] * books.work[j];
    }
    const double spare = greater(0.1 * supply, supply - (repairs + arrivals[task] * hours_until(due)));
    const double by_volume = services / (spare * tuning.usable_access);
    const double by_length = books.visits_left[books.tail[task] - 1] / (access + 1);
    const double share = greater(by_length, by_volume) * (access + 1 + tuning.reserve_shifts) / (access + 1);
    trips.longest_first[task] =
        share < SAFE_SHARE && access > SAFE_ACCESS && books.size(task) <= 2 * outlook.capacity[task];

    const Table<double>& levels = study.levels;
    const double need = share * supply;
    if (need < supply) {
      int q = 1;
      while (supply_up_to(task, q, due) <= need) q++;
      const double below = supply_up_to(task, q - 1, due);
      const double part = (need - below) / (supply_up_to(task, q, due) - below);
      return levels[q - 1] + part * (levels[q] - levels[q - 1]);
    }
    const double excess = share < 1 + DESPERATE ? (share - 1) / DESPERATE : 1;
    return levels[LEVELS - 1] + excess * excess * rules.penalty[task] / rules.visits[task] / rules.visit_hours[task];
  }

  __device__ double surplus(int task, double income) const {
    double below = 0, sum = 0;
    for (int q = 1; q < LEVELS; q++) {
      const double up_to = supply_up_to(task, q, books.shift + NEAR_SHIFTS);
      const double gain = threshold[task] - (study.levels[q - 1] + study.levels[q]) / 2;
      sum += gain > 0 ? gain * (up_to - below) : 0;
      below = up_to;
    }
    const double expected = below > 0 ? rules.visit_hours[task] * sum / below : 0;
    return (1 - PERSISTENCE) * expected + PERSISTENCE * greater(0.0, rules.visit_hours[task] * (threshold[task] - income));
  }

  __device__ double urgency(int task) const {
    return rules.corrective[task] ? outlook.load[task] / rules.visits[task] : 0;
  }

  __device__ bool goes_before(int task, int other) const { return urgency(task) >= urgency(other) * TIE; }

  __device__ double crowding(int task, int other) const { return outlook.crowding[task * rules.tasks + other]; }

  __device__ double accesses_to_clear(int task) const {
    const int until = lesser(timetable.shifts, books.shift + QUEUE_SHIFTS);
    const double near = outlook.access_left[at(task)] - outlook.access_left[task * timetable.shifts + until - 1] + 1;
    const double supply = supply_up_to(task, LEVELS - 1, until) / near;
    if (supply == 0) return 0;
    double work = 0;
    for (int j = 0; j < rules.tasks; j++) {
      if (goes_before(j, task)) work += crowding(task, j) * books.work[j];
    }
    return work / greater(LEAST_SPARE * supply, supply - crowd[task] * hours_until(until) / near);
  }

  __device__ void find_queue(int task) const {
    double longest = 0;
    for (int j = 0; j < rules.tasks; j++) {
      const double rivalry = outlook.rivalry[task * rules.tasks + j];
      if (rivalry > 0 && goes_before(j, task)) longest = greater(longest, own[j] * (1 - crowding(task, j) / rivalry));
    }
    const bool queues = books.size(task) > 0 && urgency(task) > 0;
    const double clear = queues ? lesser(own[task] + longest, outlook.access_left[at(task)]) : 0;
    accesses[task] = greater(1.0, UNEVEN * clear / rules.visits[task]);
    queue_worth[task] = (accesses[task] - 1) *
                        (outlook.calm_income[at(task)] * timetable.hours(books.shift) + outlook.waiting_loss[at(task)]);
  }

  __device__ double company(int task) const {
    return (all_failures * hours_until(timetable.shifts) + 0.01) / (outlook.access_left[at(task)] + 1);
  }

  __device__ double fare(int task, double income) const {
    if (!rules.corrective[task]) {
      const double unfilled = outlook.load[task] > open_services ? outlook.load[task] / open_services - 1 : 0;
      return tuning.service_fare * outlook.fare[task] * (1 + unfilled / (1 + LIFTS * company(task)));
    }
    double displaced = 0, held_up = 0;
    for (int j = 0; j < rules.tasks; j++) {
      const double rivalry = outlook.rivalry[j * rules.tasks + task];
      if (!rules.corrective[j] && rivalry > 0 && is_served(j)) displaced = greater(displaced, rivalry * surplus(j, income));
      if (!goes_before(j, task)) held_up = greater(held_up, crowding(j, task) * queue_worth[j]);
    }
    return tuning.repair_fare * outlook.fare[task] + tuning.displacement * displaced + PRECEDENCE * held_up;
  }

  __device__ __noinline__ void price(int task, double income) const {
    const int jobs = books.list(task, trips);
    const double later = fare(task, income);
    int left = 0;
    double worth = 0;
    for (int k = 0; k < jobs; k++) {
      const int job_left = books.visits_left[trips.job[rules.first_visit[task] + k]];
      if (job_left != left) worth = value(task, left = job_left, later, income);
      if (!(worth > 0)) return;
      const int place = search.first(task) + search.wanted[task]++;
      search.worth[place + 1] = search.worth[place] + worth;
    }
  }

  __device__ double value(int task, int left, double asked, double income) const {
    const bool repair = rules.corrective[task];
    const double visit = rules.visit_hours[task], hours = timetable.hours(books.shift);
    const double finishing = books.finishing(task, left, repair ? greater(left, books.work[task]) : left);
    double risk, prize = 0;
    if (repair) {
      const double next_income = (income + outlook.calm_income[at(task)]) / 2, waiting = outlook.waiting_loss[at(task)];
      const double saved = left == 1 ? income * (hours - visit) + next_income * visit + waiting
                                     : tuning.early_visit * (next_income * hours + waiting);
      asked += tuning.waiting * saved * greater(1 / company(task), accesses[task]);
      risk = left == 1 ? outlook.last_chance[at(task)] : outlook.few_chances[at(task)];
      prize = outlook.income_left[lesser(books.shift + left, timetable.shifts)] + (left == 1 ? income * (hours - visit) : 0);
    } else {
      const double needs = left / (outlook.access_left[at(task)] + 1);
      asked += visit * threshold[task];
      risk = needs * needs / 2;
    }
    const double chance = chance_to_finish(task, left);
    const bool goes_on = repair || books.finishing(task, left, left) > rules.penalty[task];
    const double progress = goes_on ? books.finishing(task, 1, books.size(task)) - books.finishing(task, 0, 0) : 0;
    const double most = chance * (greater(rules.penalty[task], finishing) + prize) / left + (1 - chance) * progress -
                        rules.visit_cost[task];
    return lesser(most, asked + risk * most) - (repair ? 0 : income * visit);
  }

  __device__ double chance_to_finish(int task, int left) const {
    if (left > timetable.shifts - books.shift) return 0;
    if (left == 1 || outlook.capacity[task] == 0) return 1;
    const double chance = (outlook.access_left[at(task)] + 0.5) / left;
    return chance < 1 ? chance * chance : 1;
  }

  const Study& study;
  const Timetable& timetable;
  const Rules& rules;
  const Outlook& outlook;
  const Tuning& tuning;
  const Books& books;
  const Trips& trips;
  const PatternSearch& search;
  // By task.
  const Array<double> arrivals, crowd, threshold, own, accesses, queue_worth;
  double all_failures = 0;
  int open_services = 0;
};
