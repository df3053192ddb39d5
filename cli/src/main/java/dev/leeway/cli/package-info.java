/** The leeway command, and what its subcommands share. */
@NullMarked
package dev.leeway.cli;

import org.jspecify.annotations.NullMarked;
