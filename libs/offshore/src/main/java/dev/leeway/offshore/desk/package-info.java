/** Runs a season one shift at a time, from state that can be stored between shifts. */
@NullMarked
package dev.leeway.offshore.desk;

import org.jspecify.annotations.NullMarked;
