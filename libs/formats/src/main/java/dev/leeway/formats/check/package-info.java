/** Tells what kind a file is, and how it reads. */
@NullMarked
package dev.leeway.formats.check;

import org.jspecify.annotations.NullMarked;
