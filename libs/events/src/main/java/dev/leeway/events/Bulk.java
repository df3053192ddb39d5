package dev.leeway.events;

/**
 * Where data too large for one message lies: gzipped, in chunks keyed by its hash, from an offset on.
 *
 * @param hash SHA-256 of the data before compression, in hexadecimal
 */
public record Bulk(String hash, String topic, int partition, long offset, int chunks) {}
