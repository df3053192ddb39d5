/** The speed of the simulation kernels against their peers, and the quality of packing. */
@NullMarked
package dev.leeway.benchmarks.simulation;

import org.jspecify.annotations.NullMarked;
