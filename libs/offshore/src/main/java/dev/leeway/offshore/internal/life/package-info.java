/** The simulator's rules for assets, wear, parts, tows and visits that count in hours. It is no part of the public API. */
@NullMarked
package dev.leeway.offshore.internal.life;

import org.jspecify.annotations.NullMarked;
