package dev.leeway.offshore;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.core.Labels;
import dev.leeway.offshore.internal.policy.Dispatcher;
import dev.leeway.offshore.internal.policy.Priced;
import dev.leeway.offshore.internal.policy.RepairsFirst;
import dev.leeway.offshore.internal.policy.Thesis;

/** How each shift's trips are chosen. A constant here is all the registration that a policy's class needs. */
public enum Policy {
    /** Gives each visit a value and takes the patterns that are worth more than their trip. */
    PRICED(Priced.KIND),
    /** Oldest failure first, spare seats to preventive work. */
    REPAIRS_FIRST(RepairsFirst.KIND),
    /** The heuristic of Gutierrez-Alcoba (2017), section 6.4. */
    THESIS(Thesis.KIND);

    /** What runs unless another is named, and what fleets are compared under. */
    public static final Policy DEFAULT = PRICED;

    @SuppressWarnings("ImmutableEnumChecker") // A record of a text, a flag and a constructor.
    private final Dispatcher.Kind kind;

    Policy(Dispatcher.Kind kind) {
        this.kind = kind;
    }

    /** For the engine. It is no part of the public API. */
    public Dispatcher.Kind kind() {
        return kind;
    }

    /** Whether it asks the optimiser for its parameters. */
    public boolean wantsPlans() {
        return kind.wantsPlans();
    }

    /** As users write it, such as repairs-first. */
    public String label() {
        return Labels.of(this);
    }

    public static Policy named(String label) {
        return Labels.find(Policy.class, label)
                .orElseThrow(() -> new BadInputException(
                        "--policy",
                        "'" + label + "' is not a policy",
                        Closest.remedy(label, Labels.all(Policy.class))));
    }
}
