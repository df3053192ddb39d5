package dev.leeway.events;

/** What the API shows of this site has changed. */
public record SiteChanged(String timeline, String site) implements Payload {}
