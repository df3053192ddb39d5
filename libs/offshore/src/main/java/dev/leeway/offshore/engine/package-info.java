/** The one simulator behind backtests, live dispatch and studies: flat arrays, plain arithmetic, no allocation in a shift. */
@NullMarked
package dev.leeway.offshore.engine;

import org.jspecify.annotations.NullMarked;
