// Offshore seasons under the priced policy, one to a thread. Each file in season/ follows Java classes of
// dev.leeway.offshore.engine operation for operation, so that a ledger has the same bits on either. Change both
// together: CudaTest holds one to the other. It has only the thesis's rules: see FarmFeatures.beyondKernel.
#include "season/priced.cuh"
#include "season/scenario.cuh"

// Says how many vessels of each route could sail, and whether any could.
__device__ inline bool ready_vessels(const Study& study, const Books& books, const Trips& trips, int source) {
  const Rules& rules = trips.rules;
  bool any = false;
  for (int r = 0; r < rules.routes; r++) {
    const double calm = study.scenarios.calm_hours[source * study.timetable.types + rules.type[r]];
    const double window = study.timetable.window(books.shift, rules.type[r], calm);
    trips.site_hours[r] = window > 0 ? window - rules.travel_hours[r] + SLACK_HOURS : 0;
    trips.ready[r] = trips.site_hours[r] > 0 ? rules.count[r] : 0;
    any |= trips.ready[r] > 0;
  }
  return any;
}

// A thread's output is its ledger, and then 1 if it finished the season.
extern "C" __global__ void seasons(char* workspace, i64 blocks_at) {
  Thread thread(workspace, blocks_at);
  if (thread.is_idle()) return;
  const Study& study = thread.shared<Study>();
  const Timetable& timetable = study.timetable;
  const SeasonTask& task = thread.input<SeasonTask>();
  Books books(timetable, task, thread);
  Trips trips(task.rules, thread);
  Priced policy(study, task, books, trips, thread);
  Scenario scenario(study.scenarios, task.first_scenario + thread.number(), task.rules.turbines,
                    timetable.start_hour[books.shift]);

  const double end = timetable.start_hour[timetable.shifts];
  double failure_hour = scenario.next_failure();
  while (true) {
    while (failure_hour < end && failure_hour <= timetable.start_hour[books.shift]) {
      if (!books.fail(failure_hour, scenario.failed_turbine(), scenario.failed_task())) return;
      failure_hour = scenario.next_failure();
    }
    if (books.shift == timetable.shifts) break;
    const int source = scenario.source(books.shift);
    const double income = study.scenarios.income_per_hour[source];
    const bool any_ready = ready_vessels(study, books, trips, source);
    trips.clear();
    if (any_ready) policy.dispatch(income);
    books.work_shift(trips, income, study.scenarios.power_kw[source]);
  }
  books.close();

  double* output = thread.output<double>() + threadIdx.x * (books.ledger.length + 1);
  for (int account = 0; account < books.ledger.length; account++) output[account] = books.ledger[account];
  output[books.ledger.length] = 1;
}
