/** Sales histories, in the long layout and the two wide ones. */
@NullMarked
package dev.leeway.formats.sales;

import org.jspecify.annotations.NullMarked;
