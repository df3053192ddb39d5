/** Offshore seasons as a workload: resampled weather, drawn failures, and a policy run on them. */
@NullMarked
package dev.leeway.simulation.season;

import org.jspecify.annotations.NullMarked;
