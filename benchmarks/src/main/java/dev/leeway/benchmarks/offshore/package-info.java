/** The offshore model's quality and speed. */
@NullMarked
package dev.leeway.benchmarks.offshore;

import org.jspecify.annotations.NullMarked;
