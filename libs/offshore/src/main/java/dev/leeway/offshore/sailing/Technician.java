package dev.leeway.offshore.sailing;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Decimals;
import dev.leeway.core.Default;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Someone on the crew list.
 *
 * @param certificates the last day on which each holds. One that is named as a skill of theirs ends that skill; any
 *     other keeps them ashore, and so does a medical or a survival course wherever it is named.
 * @param hours the longest that they may be at sea in a shift; null for the whole shift
 * @param nights whether they work the day's second shift, and not its first
 */
public record Technician(
        String name,
        String base,
        @Default("[]") List<String> skills,
        @Nullable Rotation rotation,
        @Default("[]") List<Absence> absences,
        @Default("{}") Map<String, LocalDate> certificates,
        @Nullable Double hours,
        boolean nights) {

    /** So many days at work and then so many off, again and again. {@code firstDay} is any first day at work. */
    public record Rotation(int daysOn, int daysOff, LocalDate firstDay) {
        public Rotation {
            if (daysOn < 1 || daysOff < 0 || daysOn > 366 || daysOff > 366) {
                throw new BadInputException(
                        "rotation", daysOn + "/" + daysOff + " is out of range", "Give days on and off, such as 14/14");
            }
        }

        public boolean isOn(LocalDate day) {
            return Math.floorMod(ChronoUnit.DAYS.between(firstDay, day), daysOn + daysOff) < daysOn;
        }
    }

    public record Absence(
            Instant from, Instant until, @Default("") String reason) {
        public Absence {
            if (!until.isAfter(from)) {
                throw new BadInputException(
                        "absence", "it ends at " + until + ", not after " + from, "Give a later end");
            }
        }
    }

    public Technician {
        if (name.isBlank()) {
            throw new BadInputException("name", "it is empty", "Name the technician");
        }
        if (hours != null && !(hours >= 1 && hours <= 24)) {
            throw new BadInputException("hours", Decimals.plain(hours) + " is out of range", "Give 1 to 24 a shift");
        }
        if (certificates.values().stream().anyMatch(Objects::isNull)) {
            throw new BadInputException(
                    "certificates", "one of " + name + " has no date", "Give its last day, or leave it out");
        }
        skills = List.copyOf(skills);
        absences = List.copyOf(absences);
        certificates = Collections.unmodifiableMap(new TreeMap<>(certificates));
    }

    /** Someone who is at work on every day. */
    public static Technician of(String name, String base, List<String> skills) {
        return new Technician(name, base, skills, null, List.of(), Map.of(), null, false);
    }

    public Technician withAbsences(List<Absence> others) {
        return new Technician(name, base, skills, rotation, others, certificates, hours, nights);
    }
}
