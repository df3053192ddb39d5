/** {@code leeway import}: other programs' projects. */
@NullMarked
package dev.leeway.cli.imports;

import org.jspecify.annotations.NullMarked;
