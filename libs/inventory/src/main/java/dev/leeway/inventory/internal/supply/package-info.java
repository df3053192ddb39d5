/** One supplier's orders: what its items propose, what is decided for them, and the choice of quantities. */
@NullMarked
package dev.leeway.inventory.internal.supply;

import org.jspecify.annotations.NullMarked;
