/** Counter-based random numbers: any draw can be had without the ones before it. */
@NullMarked
package dev.leeway.simulation.random;

import org.jspecify.annotations.NullMarked;
