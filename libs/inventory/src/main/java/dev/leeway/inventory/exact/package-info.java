/** The stochastic dynamic programme over stock by age. */
@NullMarked
package dev.leeway.inventory.exact;

import org.jspecify.annotations.NullMarked;
