/** The commands for ordering perishable goods. */
@NullMarked
package dev.leeway.cli.orders;

import org.jspecify.annotations.NullMarked;
