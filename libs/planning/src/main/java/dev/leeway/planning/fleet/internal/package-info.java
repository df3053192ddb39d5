/** What the command line and the services share of fleet planning. */
@NullMarked
package dev.leeway.planning.fleet.internal;

import org.jspecify.annotations.NullMarked;
