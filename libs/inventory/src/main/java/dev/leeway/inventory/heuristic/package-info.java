/** The methods that approximate: Silver's rule, and lookahead with its base rule. */
@NullMarked
package dev.leeway.inventory.heuristic;

import org.jspecify.annotations.NullMarked;
