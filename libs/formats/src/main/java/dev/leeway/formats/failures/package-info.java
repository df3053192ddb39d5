/** Failure logs: Leeway's own layout, and the status exports of turbines. */
@NullMarked
package dev.leeway.formats.failures;

import org.jspecify.annotations.NullMarked;
