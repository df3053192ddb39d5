/** The one intake for users' files, from disk or from an upload. */
@NullMarked
package dev.leeway.formats;

import org.jspecify.annotations.NullMarked;
