/** Holds a backend to the reference kernels on the machine at hand. */
@NullMarked
package dev.leeway.simulation.selftest;

import org.jspecify.annotations.NullMarked;
