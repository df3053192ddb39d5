/** The step that runs a supplier's purchase orders from draft to commitment, in a replay and live. */
@NullMarked
package dev.leeway.inventory.internal.purchasing;

import org.jspecify.annotations.NullMarked;
