/** Chooses fleets and policy parameters by simulation, and bounds them by integer programming. */
@NullMarked
package dev.leeway.planning.fleet;

import org.jspecify.annotations.NullMarked;
