/** Shared by the command line and the services. It may change in any release. */
@NullMarked
package dev.leeway.events.internal;

import org.jspecify.annotations.NullMarked;
