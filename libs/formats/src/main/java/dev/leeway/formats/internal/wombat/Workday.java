package dev.leeway.formats.internal.wombat;

import dev.leeway.core.BadInputException;

/** The hours of the clock in which a project, port or vessel works. */
record Workday(int start, int end) {
    /** Work round the clock is cut into two shifts from this hour. */
    private static final int USUAL_START = 7;

    static Workday of(Section config) {
        return checked(config, config.whole("workday_start", 0, 24), config.whole("workday_end", 0, 24));
    }

    /** The hours of a port or vessel, which takes these where it gives none or -1. */
    Workday orOwn(Section section) {
        return checked(section, hour(section, "workday_start", start), hour(section, "workday_end", end));
    }

    private static int hour(Section section, String key, int otherwise) {
        int hour = section.find(key).isPresent() ? section.whole(key, -1, 24) : -1;
        return hour < 0 ? otherwise : hour;
    }

    private static Workday checked(Section section, int start, int end) {
        if (end - start < 2) {
            throw new BadInputException(
                    section.place(),
                    "the working day runs from " + start + " to " + end,
                    "Give a 'workday_end' at least 2 hours after 'workday_start'");
        }
        return new Workday(start, end);
    }

    int hours() {
        return end - start;
    }

    boolean isNonStop() {
        return hours() == 24;
    }

    /** The first of Leeway's shifts in a project with this working day. */
    Workday dayShift() {
        return isNonStop() ? new Workday(USUAL_START, USUAL_START + 12) : this;
    }
}
