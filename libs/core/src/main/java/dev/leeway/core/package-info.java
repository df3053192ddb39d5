/** What every library shares: bad-input errors and progress. */
@NullMarked
package dev.leeway.core;

import org.jspecify.annotations.NullMarked;
