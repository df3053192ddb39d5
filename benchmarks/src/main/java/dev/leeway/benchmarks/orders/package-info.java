/** The figures of the ordering manual. */
@NullMarked
package dev.leeway.benchmarks.orders;

import org.jspecify.annotations.NullMarked;
