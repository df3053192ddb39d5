package dev.leeway.formats.failures;

import dev.leeway.offshore.Failure;
import java.util.List;

/**
 * A log of failures, as it stands when a season starts.
 *
 * @param failures all of them, by time
 * @param open those from before the start that have no end before it
 * @param statesEnds whether the log gives the end of any failure
 */
public record FailureLog(List<Failure> failures, List<Failure> open, boolean statesEnds) {}
