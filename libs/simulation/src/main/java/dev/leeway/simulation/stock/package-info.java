/** Sample paths of one perishable item's stock, on whole units. */
@NullMarked
package dev.leeway.simulation.stock;

import org.jspecify.annotations.NullMarked;
