/** The batch contract: what is simulated, and who runs it. */
@NullMarked
package dev.leeway.simulation;

import org.jspecify.annotations.NullMarked;
