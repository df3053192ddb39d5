package dev.leeway.planning.fleet;

import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Tuning;

/** A fleet under the priced policy with these parameters. */
record Candidate(Fleet fleet, Tuning tuning) {}
