/** YAML whose every value knows its file and line. */
@NullMarked
package dev.leeway.formats.yaml;

import org.jspecify.annotations.NullMarked;
