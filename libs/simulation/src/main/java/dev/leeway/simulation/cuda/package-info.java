/** Runs kernels on CUDA devices through JCuda's driver API. */
@NullMarked
package dev.leeway.simulation.cuda;

import org.jspecify.annotations.NullMarked;
