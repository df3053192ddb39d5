/** What Leeway's own services share about farms. It is no part of the library's public API. */
@NullMarked
package dev.leeway.events.fleet.internal;

import org.jspecify.annotations.NullMarked;
