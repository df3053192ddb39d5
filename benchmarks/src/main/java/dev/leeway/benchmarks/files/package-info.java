/** What it costs to read large files, and to refuse hostile ones. */
@NullMarked
package dev.leeway.benchmarks.files;

import org.jspecify.annotations.NullMarked;
