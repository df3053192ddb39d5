/** Gets weather history from public sources. */
@NullMarked
package dev.leeway.cli.weather;

import org.jspecify.annotations.NullMarked;
