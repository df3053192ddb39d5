// The input of the season kernel. SeasonPort.java writes it, and the Java classes of the same names explain it.
#pragma once
#include "../launch.cuh"

constexpr int LEVELS = 12;
constexpr double SLACK_HOURS = 1e-9;

struct alignas(8) Timetable {
  int shifts, types;
  double shift_hours;
  Table<double> start_hour;
  Table<bool> night, in_season, on_duty;

  __device__ double hours(int shift) const { return start_hour[shift + 1] - start_hour[shift]; }

  __device__ double window(int shift, int type, double calm_hours) const {
    return on_duty[shift * types + type] ? lesser(lesser(shift_hours, hours(shift)), calm_hours) : 0;
  }
};

struct alignas(8) Scenarios {
  u64 seed, weather_streams, failure_streams;
  int shifts_per_day, shifts_per_block, first_slot;
  double mean_hours_between;
  // Block b may start on the days from block_starts[first_start[b]] until before those of the next block.
  Table<int> first_start, block_starts, word_of_block;
  Table<double> up_to, income_per_hour, power_kw, calm_hours;
};

struct Study {
  Timetable timetable;
  Scenarios scenarios;
  Table<double> levels, failures_per_hour;
};

struct alignas(8) Rules {
  int tasks, routes, vessels, turbines;
  double shift_hours, bases_per_shift, salaries_per_shift, vessels_per_shift;
  // By task.
  Table<bool> corrective, stays, day_only;
  Table<int> visits, crew, packing_order, most_visits;
  Table<double> visit_hours, visit_cost, penalty;
  // By route.
  Table<bool> own_crew;
  Table<int> base, type, count, seats;
  Table<double> travel_hours, trip_cost, trip_co2_kg, shift_rate;
  // By route and task.
  Table<bool> can_do;
  Table<double> handling_hours;
  Table<int> full_load;

  Table<int> base_technicians, first_visit;
};

struct alignas(8) Outlook {
  Table<double> supply, access_left, waiting_loss, last_chance, few_chances, calm_income;
  Table<double> fare, load, capacity, rivalry, crowding, competition, income_left;
  // Finishing.java.
  double mean_income;
  Table<double> per_visit, wait_hours, hours_per_visit;
};

struct Tuning {
  double waiting, early_visit, repair_fare, service_fare, usable_access, reserve_shifts, displacement;
};

// The books as every scenario finds them.
struct alignas(8) Opening {
  int shift;
  double last_income, last_power_kw;
  Table<double> ledger, restart_hour;
  // By task, and one more: where its jobs start in the tables below, and in the books.
  Table<int> first_job, first_place;
  Table<int> turbine, visits_left;
};

struct SeasonTask {
  int first_scenario;
  Rules rules;
  Outlook outlook;
  Tuning tuning;
  Opening opening;
};
