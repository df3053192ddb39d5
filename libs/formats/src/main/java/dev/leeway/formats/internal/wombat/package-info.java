/** Turns a project of NREL's model WOMBAT 0.13 into a farm file and its weather. It is no part of the public API. */
@NullMarked
package dev.leeway.formats.internal.wombat;

import org.jspecify.annotations.NullMarked;
