/** The Kafka contract: topics, event types and their JSON. */
@NullMarked
package dev.leeway.events;

import org.jspecify.annotations.NullMarked;
