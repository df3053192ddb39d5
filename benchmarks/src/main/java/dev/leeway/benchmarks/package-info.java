/** What the benchmarks share. Each one is a class named NameBenchmark with a main method, which benchmarks/run finds. */
@NullMarked
package dev.leeway.benchmarks;

import org.jspecify.annotations.NullMarked;
