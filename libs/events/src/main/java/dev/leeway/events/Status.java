package dev.leeway.events;

/** Whether an order or a dispatch can still change by itself. */
public enum Status {
    /** It follows every new fact. */
    DRAFT,
    /** A person has accepted or overridden it, or its deadline has passed. A fact that would change it is a warning. */
    COMMITTED,
    /** It was still a draft when its item or farm stopped, and is not to be acted on. */
    CANCELLED
}
