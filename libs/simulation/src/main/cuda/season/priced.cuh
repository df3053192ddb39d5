// Priced.java and Prices.java, without forecasts, which scenarios do not have.
#pragma once
#include "books.cuh"
#include "pattern_search.cuh"

class Priced {
 public:
  __device__ Priced(const Study& study, const SeasonTask& task, const Books& books, Trips& trips, Thread& thread)
      : study(study),
        timetable(study.timetable),
        rules(task.rules),
        outlook(task.outlook),
        tuning(task.tuning),
        books(books),
        trips(trips),
        search(trips, thread),
        chosen(thread.take<int>(rules.tasks)),
        surplus(thread.take<double>(rules.tasks)) {}

  __device__ void dispatch(double income) {
    set_prices(income);
    const double plain = pack(0);
    if ((stays_left() > 0) + trips.half_filled <= 1) return;
    trips.clear();
    const double stays_first = pack(plain);
    if (stays_first + pack(0) < plain) {
      trips.clear();
      pack(0);
    }
  }

 private:
  static constexpr double DESPERATE = 0.5, PERSISTENCE = 0.3, LIFTS = 4, SAFE_SHARE = 0.8, SAFE_ACCESS = 20;
  static constexpr int NEAR_SHIFTS = 20;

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

  __device__ void set_prices(double income) {
    hours_left = timetable.start_hour[timetable.shifts] - timetable.start_hour[books.shift];
    failures_left = open_services = 0;
    for (int i = 0; i < rules.tasks; i++) {
      failures_left += study.failures_per_hour[i] * hours_left;
      open_services += rules.corrective[i] ? 0 : books.size(i);
    }
    for (int i = 0; i < rules.tasks; i++) {
      surplus[i] = 0;
      search.wanted[i] = 0;
      if (rules.corrective[i] || books.size(i) == 0) continue;
      const double threshold = find_threshold(i), now = rules.visit_hours[i] * (threshold - income);
      price_services(i, income, threshold);
      surplus[i] = (1 - PERSISTENCE) * expected_surplus(i, threshold) + PERSISTENCE * greater(0.0, now);
    }
    for (int i = 0; i < rules.tasks; i++) {
      if (rules.corrective[i] && books.size(i) > 0) price_repairs(i, income);
    }
  }

  __device__ double find_threshold(int task) {
    const int at = task * timetable.shifts + books.shift;
    const double supply = outlook.supply_from(task, books.shift);
    double services = 0, repairs = 0;
    for (int j = 0; j < rules.tasks; j++) {
      const double rivalry = outlook.rivalry[task * rules.tasks + j];
      if (rules.corrective[j]) {
        repairs += rivalry * (books.work[j] + study.failures_per_hour[j] * hours_left * rules.visits[j]);
      } else {
        services += rivalry * books.work[j];
      }
    }
    const double spare = greater(0.1 * supply, supply - repairs), access = outlook.access_left[at];
    const double by_volume = services / (spare * tuning.usable_access);
    const double by_length = books.visits_left[books.tail[task] - 1] / (access + 1);
    const double share = greater(by_length, by_volume) * (access + 1 + tuning.reserve_shifts) / (access + 1);
    trips.longest_first[task] =
        share < SAFE_SHARE && access > SAFE_ACCESS && books.size(task) <= 2 * outlook.capacity[task];

    const Table<double>&levels = study.levels, &table = outlook.supply;
    const double need = share * supply;
    if (need < supply) {
      const int row = at * LEVELS;
      int q = 1;
      while (table[row + q] <= need) q++;
      const double part = (need - table[row + q - 1]) / (table[row + q] - table[row + q - 1]);
      return levels[q - 1] + part * (levels[q] - levels[q - 1]);
    }
    const double excess = share < 1 + DESPERATE ? (share - 1) / DESPERATE : 1;
    return levels[LEVELS - 1] + excess * excess * rules.penalty[task] / rules.visits[task] / rules.visit_hours[task];
  }

  __device__ double expected_surplus(int task, double threshold) const {
    const int from = (task * timetable.shifts + books.shift) * LEVELS, to = from + NEAR_SHIFTS * LEVELS;
    double below = 0, sum = 0;
    for (int q = 1; q < LEVELS; q++) {
      const double up_to =
          outlook.supply[from + q] - (books.shift + NEAR_SHIFTS < timetable.shifts ? outlook.supply[to + q] : 0);
      const double gain = threshold - (study.levels[q - 1] + study.levels[q]) / 2;
      sum += gain > 0 ? gain * (up_to - below) : 0;
      below = up_to;
    }
    return below > 0 ? rules.visit_hours[task] * sum / below : 0;
  }

  __device__ void price_services(int task, double income, double threshold) {
    const double unfilled = outlook.load[task] > open_services ? outlook.load[task] / open_services - 1 : 0;
    const double fare = outlook.fare[task] * (1 + unfilled / (1 + LIFTS * company(task)));
    const double price = rules.visit_hours[task] * threshold + tuning.service_fare * fare;
    int left = 0;
    double value = 0;
    for (int k = 0, jobs = workable_jobs(task); k < jobs; k++) {
      const int job_left = books.visits_left[trips.longest_first[task] ? books.tail[task] - 1 - k : books.head[task] + k];
      if (job_left != left) {
        left = job_left;
        const double most = chance_to_finish(task, left) * rules.penalty[task] / left - rules.visit_cost[task];
        const double risk = left / (access_left(task) + 1);
        value = lesser(most, price + risk * risk / 2 * most) - income * rules.visit_hours[task];
      }
      if (!offer(task, value)) return;
    }
  }

  __device__ void price_repairs(int task, double income) {
    const int shift = books.shift, shifts = timetable.shifts, at = task * shifts + shift;
    const double hours = timetable.hours(shift), visit = rules.visit_hours[task];
    const double next_income = (income + outlook.calm_income[at]) / 2, waiting = outlook.waiting_loss[at];
    double displaced = 0;
    for (int j = 0; j < rules.tasks; j++) {
      displaced = greater(displaced, outlook.rivalry[j * rules.tasks + task] * surplus[j]);
    }
    const double accesses = company(task) < 1 ? 1 / company(task) : 1;
    const double later = tuning.repair_fare * outlook.fare[task] + tuning.displacement * displaced;
    int left = 0;
    double value = 0;
    for (int k = 0, jobs = workable_jobs(task); k < jobs; k++) {
      if (books.visits_left[books.head[task] + k] != left) {
        left = books.visits_left[books.head[task] + k];
        const double saved = left == 1 ? income * (hours - visit) + next_income * visit + waiting
                                       : tuning.early_visit * (next_income * hours + waiting);
        const double risk = left == 1 ? outlook.last_chance[at] : outlook.few_chances[at];
        const double prize = rules.penalty[task] + outlook.income_left[lesser(shift + left, shifts)] +
                             (left == 1 ? income * (hours - visit) : 0);
        const double most = chance_to_finish(task, left) * prize / left - rules.visit_cost[task];
        value = lesser(most, tuning.waiting * saved * accesses + later + risk * most);
      }
      if (!offer(task, value)) return;
    }
  }

  __device__ double access_left(int task) const { return outlook.access_left[task * timetable.shifts + books.shift]; }

  __device__ double company(int task) const { return (failures_left + 0.01) / (access_left(task) + 1); }

  __device__ int workable_jobs(int task) const {
    return rules.day_only[task] && timetable.night[books.shift] ? 0 : lesser(books.size(task), rules.most_visits[task]);
  }

  __device__ double chance_to_finish(int task, int left) const {
    if (left > timetable.shifts - books.shift) return 0;
    if (left == 1 || outlook.capacity[task] == 0) return 1;
    const double chance = (access_left(task) + 0.5) / left;
    return chance < 1 ? chance * chance : 1;
  }

  __device__ bool offer(int task, double value) {
    if (value > 0) {
      const int at = search.first(task) + search.wanted[task]++;
      search.worth[at + 1] = search.worth[at] + value;
    }
    return value > 0;
  }

  const Study& study;
  const Timetable& timetable;
  const Rules& rules;
  const Outlook& outlook;
  const Tuning& tuning;
  const Books& books;
  Trips& trips;
  PatternSearch search;
  const Array<int> chosen;
  const Array<double> surplus;
  double hours_left = 0, failures_left = 0;
  int open_services = 0;
};
