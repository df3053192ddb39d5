/** Answers requests for plans and studies, and farms their simulation out to the workers. */
@NullMarked
package dev.leeway.optimiser;

import org.jspecify.annotations.NullMarked;
