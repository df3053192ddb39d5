/** What Leeway's own modules share. It is no part of the library's public API, and may change in any release. */
@NullMarked
package dev.leeway.planning.internal;

import org.jspecify.annotations.NullMarked;
