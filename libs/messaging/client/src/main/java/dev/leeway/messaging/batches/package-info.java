/** Runs simulation tasks on the workers behind Kafka. */
@NullMarked
package dev.leeway.messaging.batches;

import org.jspecify.annotations.NullMarked;
