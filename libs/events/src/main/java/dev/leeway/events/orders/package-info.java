/** The events of a perishable item. */
@NullMarked
package dev.leeway.events.orders;

import org.jspecify.annotations.NullMarked;
