/** Plans the items of one supplier together, and any item with a calendar, a display minimum or mixed picking. */
@NullMarked
package dev.leeway.inventory.internal.joint;

import org.jspecify.annotations.NullMarked;
