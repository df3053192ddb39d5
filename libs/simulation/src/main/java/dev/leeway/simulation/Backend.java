package dev.leeway.simulation;

/** The hardware that a kernel runs on. */
public enum Backend {
    SIMD,
    SCALAR
}
