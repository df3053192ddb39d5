package dev.leeway.simulation.season;

import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Tuning;

/** One fleet under one policy, on a run of scenarios. */
public record SeasonTask(Fleet fleet, Policy policy, Tuning tuning, int firstScenario, int scenarios) {}
