/** The commands for an offshore wind operator. */
@NullMarked
package dev.leeway.cli.fleet;

import org.jspecify.annotations.NullMarked;
