/** The wind farm, its fleet and what happens to it: the records that every other offshore package shares. */
@NullMarked
package dev.leeway.offshore;

import org.jspecify.annotations.NullMarked;
