package dev.leeway.events;

/**
 * One thing that a replay or a study was given.
 *
 * @param value in people's words
 * @param fingerprint of the data behind it; empty where a difference does not make it another season, as with a file's name
 */
public record Input(String name, String value, String fingerprint) {}
