/** Ordering searches that run as workloads: when to order, and Silver's rule on sample paths. */
@NullMarked
package dev.leeway.simulation.timing;

import org.jspecify.annotations.NullMarked;
