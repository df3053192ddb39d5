/** Starts, watches and stops the local stack: Kafka, PostgreSQL and the services, each as its own process. */
@NullMarked
package dev.leeway.cli.stack;

import org.jspecify.annotations.NullMarked;
