/** The inbox, state and outbox of a service that keeps sites, in one transaction so that each event takes effect once. */
@NullMarked
package dev.leeway.messaging.store;

import org.jspecify.annotations.NullMarked;
