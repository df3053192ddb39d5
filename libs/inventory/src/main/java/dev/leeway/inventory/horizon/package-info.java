/** One item over a run of periods: its rules on whole units, for one state or many sample paths, and what a policy costs. */
@NullMarked
package dev.leeway.inventory.horizon;

import org.jspecify.annotations.NullMarked;
