/** What the optimiser and the workers say to each other. */
@NullMarked
package dev.leeway.events.simulation;

import org.jspecify.annotations.NullMarked;
