/** Long work that a planner asks the optimiser for. */
@NullMarked
package dev.leeway.events.studies;

import org.jspecify.annotations.NullMarked;
