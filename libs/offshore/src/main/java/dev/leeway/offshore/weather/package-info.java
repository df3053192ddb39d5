/** From raw readings to what each shift means for vessels and production. */
@NullMarked
package dev.leeway.offshore.weather;

import org.jspecify.annotations.NullMarked;
