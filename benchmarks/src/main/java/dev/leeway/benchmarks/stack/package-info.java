/** Benchmarks of the running services. They read /proc, and so need Linux. */
@NullMarked
package dev.leeway.benchmarks.stack;

import org.jspecify.annotations.NullMarked;
