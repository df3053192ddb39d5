/** Commands that work through Kafka and the running services. */
@NullMarked
package dev.leeway.cli.replay;

import org.jspecify.annotations.NullMarked;
