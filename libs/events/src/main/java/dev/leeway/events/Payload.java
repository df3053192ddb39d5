package dev.leeway.events;

/** The body of an event. Events with the same timeline and site keep their order within a topic. */
public interface Payload {
    /** {@link Names#LIVE}, or the id of one replay or study. */
    String timeline();

    /** What the event is about: an item at a location, a farm or a study; see {@link Names}. */
    String site();
}
