/** The events of a wind farm. */
@NullMarked
package dev.leeway.events.fleet;

import org.jspecify.annotations.NullMarked;
