/** The rules of a sailing plan, and the search for one. It is no part of the public API. */
@NullMarked
package dev.leeway.offshore.internal.sailing;

import org.jspecify.annotations.NullMarked;
