/** What the services say to one another over HTTP. Not for users: it may change in any release. */
@NullMarked
package dev.leeway.messaging.internal;

import org.jspecify.annotations.NullMarked;
