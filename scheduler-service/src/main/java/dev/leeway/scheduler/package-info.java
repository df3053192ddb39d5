/** Owns each item's stock and each farm's backlog, and decides every day and shift. */
@NullMarked
package dev.leeway.scheduler;

import org.jspecify.annotations.NullMarked;
