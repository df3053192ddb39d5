/** Runs simulation batches from Kafka, on CUDA devices or on all cores. */
@NullMarked
package dev.leeway.worker;

import org.jspecify.annotations.NullMarked;
