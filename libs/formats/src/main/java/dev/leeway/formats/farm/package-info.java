/** Reads farm files. */
@NullMarked
package dev.leeway.formats.farm;

import org.jspecify.annotations.NullMarked;
