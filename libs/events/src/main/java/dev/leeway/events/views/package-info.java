/** What the scheduler shows of its sites, and the API passes on. */
@NullMarked
package dev.leeway.events.views;

import org.jspecify.annotations.NullMarked;
