/** Measures the web page in Chromium, on a running stack. */
@NullMarked
package dev.leeway.benchmarks.dashboard;

import org.jspecify.annotations.NullMarked;
