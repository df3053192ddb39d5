/** What a turbine produces, and what that is worth: power curves and price series. */
@NullMarked
package dev.leeway.formats.energy;

import org.jspecify.annotations.NullMarked;
