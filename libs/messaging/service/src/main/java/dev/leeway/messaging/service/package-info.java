/** What every Quarkus service shares: its Kafka clients, its background threads and its door. */
@NullMarked
package dev.leeway.messaging.service;

import org.jspecify.annotations.NullMarked;
