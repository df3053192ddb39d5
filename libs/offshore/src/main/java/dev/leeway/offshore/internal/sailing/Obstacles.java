package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.internal.Words;
import dev.leeway.offshore.sailing.Technician;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says which rule keeps a job off a vessel's trip. */
final class Obstacles {
    /** In the order in which they are looked for, so that of two vessels the one with the later came nearer. */
    enum Kind {
        TASK,
        SIZE,
        DISTANCE,
        CREW_LIST,
        NO_WINDOW,
        CREW_TODAY,
        CLASH,
        TIME,
        RESPONSE,
        SEATS,
        TECHNICIANS,
        SKILLS,
        /** It would fit. */
        NONE;

        /** Whether no weather and no other plan would help. */
        boolean lasts() {
            return compareTo(CREW_LIST) <= 0;
        }

        /** Whether no other plan for this shift would help. */
        boolean rulesOut() {
            return compareTo(CLASH) < 0;
        }
    }

    /** {@code words} are a sentence or two, without the last full stop. */
    record Obstacle(Kind kind, String words) {}

    private static final int ANY_NUMBER = 100_000;

    private final Morning morning;
    private final Schedule schedule;
    private final Schedule least;
    private final Insertion insertion;
    private final Staffing staffing;

    Obstacles(Schedule schedule) {
        this.schedule = schedule;
        morning = schedule.morning;
        least = Schedule.least(morning);
        insertion = new Insertion(morning);
        staffing = new Staffing(morning);
    }

    /** The job must not be in the schedule. */
    Obstacle of(int j, int b) {
        return alone(j, b).orElseGet(() -> ofOthers(j, b));
    }

    /** Whether no vessel could do it in this shift, even with nothing else to do. */
    boolean rulesOut(int j) {
        return IntStream.range(0, morning.boats.size())
                .allMatch(b -> alone(j, b).isPresent());
    }

    private Optional<Obstacle> alone(int j, int b) {
        Job job = morning.jobs.get(j);
        Boat boat = morning.boats.get(b);
        return ofVessel(job, boat)
                .or(() -> ofCrewList(job, boat))
                .or(() -> ofWindow(j, b))
                .or(() -> ofCrewToday(j, b));
    }

    private static Optional<Obstacle> found(Kind kind, String words) {
        return Optional.of(new Obstacle(kind, words));
    }

    private Optional<Obstacle> ofVessel(Job job, Boat boat) {
        VesselType type = boat.route.type();
        if (!type.canDo(job.task)) {
            return found(
                    Kind.TASK,
                    boat.name + " cannot do " + job.task.id() + ". Use a vessel that lists it under 'tasks'");
        }
        if (job.crew > type.technicians()) {
            return found(
                    Kind.SIZE,
                    "Its team of " + job.crew + " is more than the " + type.technicians() + " seats of " + boat.name
                            + ". Split the work order, or use a larger vessel");
        }
        if (job.mostHours(boat) < job.leastHours()) {
            return found(
                    Kind.SIZE,
                    "It takes " + Words.hours(job.hours) + ", and the teams of " + boat.name + " work "
                            + Words.hours(job.mostHours(boat)) + " at most. Use another vessel");
        }
        double needed = neededHours(job, boat);
        double shift = morning.request.farm().shifts().hours();
        return needed > shift + Span.SLACK
                ? found(
                        Kind.DISTANCE,
                        "With the passage it takes " + boat.name + " " + Words.hours(needed) + ", and a shift has "
                                + Words.hours(shift) + ". Use a faster vessel or a nearer base")
                : Optional.empty();
    }

    private double neededHours(Job job, Boat boat) {
        return 2 * (morning.places.km(boat.route, null, job.asset()) / boat.speed + boat.dock)
                + job.setup
                + job.leastHours();
    }

    private Optional<Obstacle> ofCrewList(Job job, Boat boat) {
        Base base = boat.route.base();
        List<Technician> listed = morning.crew.all.stream()
                .filter(each -> each.base().equals(base.id()))
                .toList();
        int most = boat.named ? Math.min(base.technicians(), listed.size()) : base.technicians();
        if (!boat.route.ownCrew() && job.crew > most) {
            return found(
                    Kind.CREW_LIST,
                    "It needs " + job.crew + " technicians, and " + base.id() + " has " + most
                            + ". Add technicians, or give the work order a smaller team");
        }
        for (String skill : boat.named ? job.skills : List.<String>of()) {
            int needed = Collections.frequency(job.skills, skill);
            if (needed > job.crew) {
                return found(
                        Kind.CREW_LIST,
                        "It needs " + needed + " technicians with " + skill + ", and its team is only " + job.crew
                                + ". Give the work order a larger team, or fewer with that skill");
            }
        }
        List<Set<String>> held = listed.stream().map(morning.crew::skillsOf).toList();
        return ShiftCrew.lacking(boat.named ? job.skills : List.of(), held).map(skill -> {
            List<String> lapsed = listed.stream()
                    .filter(each -> each.skills().contains(skill) && morning.crew.hasExpired(each, skill))
                    .map(each -> each.name() + "'s " + ShiftCrew.expiry(each, skill))
                    .toList();
            return new Obstacle(
                    Kind.CREW_LIST,
                    tooFew(job, skill, "on the crew list of " + base.id())
                            + (lapsed.isEmpty()
                                    ? ". Add the skill to someone there, or take it off the work order"
                                    : ": " + Words.list(lapsed)
                                            + ". Renew the certificate, or take the skill off the work order"));
        });
    }

    private static String tooFew(Job job, String skill, String where) {
        int needed = Collections.frequency(job.skills, skill);
        return needed == 1
                ? "It needs " + skill + ", and nobody " + where + " has that"
                : "It needs " + needed + " technicians with " + skill + ", and there are fewer " + where;
    }

    private Optional<Obstacle> ofWindow(int j, int b) {
        Job job = morning.jobs.get(j);
        Boat boat = morning.boats.get(b);
        if (!morning.recalled[b] && fitted(least.trips[b], j, ANY_NUMBER) != null) {
            return Optional.empty();
        }
        if (boat.underWay != null) {
            return found(
                    Kind.NO_WINDOW,
                    boat.name
                            + (boat.underWay.isBack
                                    ? " has made its trip of this shift"
                                    : " is at sea, and has no time for it before it must be back"));
        }
        var rest = new Span(morning.now, morning.shift.hours);
        String why = boat.whyNot(rest, rest).map(reason -> ". " + reason).orElse("");
        if (morning.windows(b).isEmpty()) {
            return found(Kind.NO_WINDOW, boat.name + " cannot sail" + why);
        }
        Window longest = morning.windows(b).getFirst();
        return found(
                Kind.NO_WINDOW,
                "With the passage it takes " + Words.hours(neededHours(job, boat))
                        + (job.earliest > longest.depart()
                                ? ", it may not begin before " + morning.shift.text(job.earliest)
                                : "")
                        + ", and " + boat.name + " can be at sea only "
                        + morning.shift.text(new Span(longest.depart(), longest.back())) + why);
    }

    /** The trip with the job in its best place, in the first window that has one. */
    private @Nullable Trip fitted(Trip trip, int j, int room) {
        for (Window window : morning.windows(trip.boat)) {
            Trip placed = trip.in(window);
            if (placed != null
                    && insertion.find(placed, j, room, morning.jobs.get(j).mostHours(morning.boats.get(trip.boat)))) {
                return Objects.requireNonNullElse(
                        placed.with(j, insertion.dropBefore, insertion.pickUpBefore, insertion.hours), placed);
            }
        }
        return null;
    }

    private boolean isCrewed(Schedule others, int j, int b) {
        for (Window window : morning.windows(b)) {
            Trip placed = others.trips[b].in(window);
            if (placed != null
                    && insertion.find(
                            placed, j, others.room(b), morning.jobs.get(j).mostHours(morning.boats.get(b)))) {
                Trip trip = placed.with(j, insertion.dropBefore, insertion.pickUpBefore, insertion.hours);
                Schedule trial = others.copy();
                if (trip != null) {
                    trial.set(trip);
                    if (staffing.isPossible(trial)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private Optional<Obstacle> ofCrewToday(int j, int b) {
        if (isCrewed(least, j, b)) {
            return Optional.empty();
        }
        Job job = morning.jobs.get(j);
        Boat boat = morning.boats.get(b);
        Base base = boat.route.base();
        if (boat.isAtSea()) {
            return found(Kind.CREW_TODAY, "Those on board " + boat.name + " make no team of " + teamOf(job));
        }
        if (job.crew > least.room(b)) {
            return found(
                    Kind.CREW_TODAY,
                    "It needs " + job.crew + " technicians, and only " + least.room(b) + " are to be had "
                            + morning.pools.where[scarcest(least, b)] + " in this shift");
        }
        var rest = new Span(morning.now, morning.shift.hours);
        List<Set<String>> held =
                morning.crew.of(base).stream().map(ShiftCrew.Person::skills).toList();
        Optional<String> lacking = ShiftCrew.lacking(job.skills, held);
        List<String> off = morning.crew.all.stream()
                .filter(each -> each.base().equals(base.id()))
                .filter(each ->
                        lacking.map(List::of).orElse(job.skills).stream().anyMatch(each.skills()::contains))
                .flatMap(each ->
                        morning
                                .crew
                                .whyNot(each, rest, neededHours(job, boat))
                                .map(why -> each.name() + " " + why)
                                .stream())
                .toList();
        return found(
                Kind.CREW_TODAY,
                lacking.map(skill -> tooFew(job, skill, "at work at " + base.id()))
                                .orElse("No team of " + teamOf(job) + " can be made of those at " + base.id()
                                        + " who have the time for it")
                        + (off.isEmpty() ? "" : ": " + Words.list(off))
                        + ". Call someone in, or change the work order's team");
    }

    private static String teamOf(Job job) {
        return job.crew + (job.skills.isEmpty() ? "" : " with " + Words.list(job.skills));
    }

    private int scarcest(Schedule trips, int b) {
        return Arrays.stream(morning.pools.of[b])
                .boxed()
                .min(Comparator.comparingInt(trips::left))
                .orElse(0);
    }

    private Obstacle ofOthers(int j, int b) {
        Job job = morning.jobs.get(j);
        Boat boat = morning.boats.get(b);
        Trip trip = schedule.trips[b];
        if (schedule.clash(j) >= 0) {
            return new Obstacle(
                    Kind.CLASH,
                    "It cannot share " + job.asset() + " with "
                            + morning.jobs.get(schedule.clash(j)).id() + " in one shift");
        }
        if (isCrewed(schedule, j, b)) {
            return new Obstacle(
                    Kind.NONE,
                    insertion.addedCost > job.worth(insertion.hours)
                            ? "It is worth " + Sentences.money(job.worth(insertion.hours)) + ", and would add "
                                    + Sentences.money(insertion.addedCost) + " to the cost of " + boat.name
                            : "It would fit on " + boat.name + ", but is not worth changing or holding up that trip");
        }
        if (fitted(trip, j, schedule.room(b)) != null) {
            return new Obstacle(Kind.SKILLS, "Those who are left for " + boat.name + " make no team of " + teamOf(job));
        }
        if (fitted(trip, j, boat.seats) != null) {
            int pool = scarcest(schedule, b);
            return new Obstacle(
                    Kind.TECHNICIANS,
                    "It needs " + job.crew + " technicians, and of the " + morning.pools.size[pool] + " "
                            + morning.pools.where[pool]
                            + (schedule.left(pool) == 0 ? " all" : " all but " + schedule.left(pool))
                            + " are on trips");
        }
        if (fitted(trip, j, ANY_NUMBER) != null) {
            return new Obstacle(
                    Kind.SEATS,
                    boat.name + " has " + boat.seats + (boat.isAtSea() ? " technicians on board" : " seats")
                            + ", and its other teams leave " + (job.crew == 1 ? "none" : "fewer than " + job.crew)
                            + " free for long enough");
        }
        insertion.keepsNear = false;
        boolean far = fitted(trip, j, ANY_NUMBER) != null;
        insertion.keepsNear = true;
        return far
                ? new Obstacle(Kind.RESPONSE, boat.name + " would be further from a team than its response time allows")
                : new Obstacle(
                        Kind.TIME,
                        boat.name + " has no time for it beside its other jobs, as it must be back by "
                                + morning.shift.text(trip.window.back()));
    }
}
