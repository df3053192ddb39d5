package dev.leeway.cli;

/** A fault that is not the input's, but that a sentence explains better than a stack trace. Exits 1. */
public final class CommandFailure extends RuntimeException {
    public CommandFailure(String message) {
        super(message);
    }
}
