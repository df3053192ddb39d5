/** The web page and the API: the one public port, in front of Kafka and the services. */
@NullMarked
package dev.leeway.dashboard;

import org.jspecify.annotations.NullMarked;
