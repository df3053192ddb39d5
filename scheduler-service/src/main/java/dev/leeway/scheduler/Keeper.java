package dev.leeway.scheduler;

/** An item or a farm that an event has just been applied to. */
interface Keeper {
    Course course();

    /** Takes the next step if it can, and says whether another may follow. */
    boolean step();

    /** Ends a replay that cannot go on. */
    void fail(String reason);

    void save();
}
