/** Numbers, dates and times as people spell them. */
@NullMarked
package dev.leeway.formats.values;

import org.jspecify.annotations.NullMarked;
