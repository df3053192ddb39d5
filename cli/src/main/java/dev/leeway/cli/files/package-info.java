/** The options and converters that every command that reads files shares. */
@NullMarked
package dev.leeway.cli.files;

import org.jspecify.annotations.NullMarked;
