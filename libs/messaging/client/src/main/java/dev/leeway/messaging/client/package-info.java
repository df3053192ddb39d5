/** Leeway's events on a plain Kafka client, for the services and the command line alike. */
@NullMarked
package dev.leeway.messaging.client;

import org.jspecify.annotations.NullMarked;
