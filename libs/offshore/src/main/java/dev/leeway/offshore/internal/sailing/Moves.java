package dev.leeway.offshore.internal.sailing;

import dev.leeway.core.BadInputException;
import dev.leeway.offshore.desk.Desk;
import dev.leeway.offshore.internal.Words;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.Technician;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes one move of a planner and no other change, or refuses it with the rule that it would break. */
final class Moves {
    private final Move move;
    /** The plan as it stands, and the morning with the move. */
    private final Schedule before;

    private final Morning after;

    Moves(Desk desk, SailingRequest request, Move move) {
        this.move = move;
        var weather = new Weather(request);
        SailingRequest standing = request.previous() == null
                ? request.toBuilder().previous(List.of()).build()
                : request;
        before = OldTrips.kept(new Morning(desk, standing, weather, 0, true));
        after = new Morning(desk, standing.toBuilder().move(move).build(), weather, 0, true);
    }

    SailingPlan make() {
        String id = move.job();
        int job = id == null ? -1 : open(id);
        if (move.technician() != null) {
            Words.require(
                    "technician on the crew list",
                    move.technician(),
                    after.crew.all.stream().map(Technician::name).toList());
            Technician person = after.crew.find(move.technician()).orElseThrow();
            return job < 0 ? keepAshore(person) : join(person, job);
        }
        return move.vessel() == null ? new PlanWriter(trips()).write() : put(job, move.vessel());
    }

    private BadInputException refused(String why) {
        String what = move.technician() == null
                ? move.job() + " cannot go on " + move.vessel()
                : move.technician() + (move.job() == null ? " cannot stay ashore" : " cannot join " + move.job());
        return new BadInputException(what + ". " + why + ".");
    }

    private int open(String id) {
        for (Boat boat : after.boats) {
            if (boat.underWay != null
                    && boat.underWay.made.stream().anyMatch(stop -> stop.job().equals(id))) {
                throw new BadInputException(boat.name + " has already dropped a team for " + id
                        + ". Close the work order or change its hours to have the team fetched sooner.");
            }
        }
        Words.require("open job", id, after.jobs.stream().map(Job::id).toList());
        return after.indexOf(id);
    }

    /** Those of the plan before, with a search only if a job has lost its place. */
    private Schedule trips() {
        Schedule kept = OldTrips.kept(after);
        if (!lost(kept).isEmpty()
                || (move.vessel() != null && kept.boatOf(after.indexOf(Objects.requireNonNull(move.job()))) < 0)) {
            kept = new TripSearch(after, 0).run(kept, Sailing.DRAFT, null);
        }
        // Only the trips that have changed anyway are made the best of.
        Schedule polished = Polish.of(kept);
        Schedule result = kept.copy();
        for (Trip trip : kept.trips) {
            boolean same = Arrays.stream(trip.jobs())
                    .sorted()
                    .boxed()
                    .toList()
                    .equals(Arrays.stream(polished.trips[trip.boat].jobs())
                            .sorted()
                            .boxed()
                            .toList());
            if (same && !after.preferences.isAsBefore(trip.boat, trip.stops, trip.hours, trip.depart)) {
                result.set(polished.trips[trip.boat]);
            }
        }
        return result.isCrewed() ? result : kept;
    }

    private List<String> lost(Schedule trips) {
        return IntStream.range(0, after.jobs.size())
                .filter(j -> before.boatOf(j) >= 0 && trips.boatOf(j) < 0)
                .mapToObj(j -> after.jobs.get(j).id())
                .filter(id -> move.technician() != null || !id.equals(move.job()))
                .toList();
    }

    private SailingPlan put(int job, String vessel) {
        Words.require(
                "vessel with a route",
                vessel,
                after.boats.stream().map(boat -> boat.name).toList());
        String barred = after.barred[job];
        if (barred != null) {
            throw refused(barred);
        }
        Schedule trips = trips();
        if (trips.boatOf(job) >= 0 && lost(trips).isEmpty()) {
            return new PlanWriter(trips).write();
        }
        Schedule others = before.copy();
        before.trips().forEach(trip -> others.set(trip.without(j -> j == job).shortened(Double.POSITIVE_INFINITY)));
        Obstacles.Obstacle obstacle = new Obstacles(others).of(job, after.boatOf(vessel));
        throw refused(
                obstacle.kind() == Obstacles.Kind.NONE
                        ? "The other teams could not be kept. Take another job off first"
                        : obstacle.words()
                                + (obstacle.kind().compareTo(Obstacles.Kind.CLASH) < 0
                                        ? ""
                                        : ". Take another job off first"));
    }

    private Optional<Boat> atSea(String name) {
        return after.boats.stream()
                .filter(boat ->
                        boat.underWay != null && boat.underWay.trip.names().contains(name))
                .findFirst();
    }

    private SailingPlan keepAshore(Technician person) {
        atSea(person.name()).ifPresent(boat -> {
            throw refused(boat.name + " has left with them on board");
        });
        Schedule trips = trips();
        if (!lost(trips).isEmpty()) {
            throw refused("Nobody could take their place, and " + Words.list(lost(trips))
                    + " would have no team. Leave a job out first, or report them absent");
        }
        return new PlanWriter(trips).write();
    }

    private SailingPlan join(Technician person, int j) {
        Job job = after.jobs.get(j);
        Schedule trips = OldTrips.kept(after);
        if (trips.boatOf(j) < 0) {
            throw refused("That job is on no trip. Move it to a vessel first");
        }
        Trip trip = trips.trips[trips.boatOf(j)];
        Boat boat = after.boats.get(trip.boat);
        requireFit(person, boat, trip);
        var old = new Teams(before);
        String leaves = move.replaces();
        if (leaves != null) {
            Words.require("member of the team of " + job.id(), leaves, old.of(j));
            if (old.of(j).contains(person.name())) {
                throw refused("They are in that team already");
            }
        }
        List<String> team = new Teams(trips).of(j);
        if (team.contains(person.name()) && (leaves == null || !team.contains(leaves))) {
            return new PlanWriter(trips).write();
        }
        List<Set<String>> held = Stream.concat(
                        Stream.of(person.name()),
                        old.of(j).stream().filter(name -> leaves != null && !name.equals(leaves)))
                .map(after.crew::indexOf)
                .filter(at -> at >= 0)
                .map(at -> after.crew.atWork.get(at).skills())
                .toList();
        List<String> own = IntStream.range(0, after.jobs.size())
                .filter(other -> old.of(other).contains(person.name()))
                .mapToObj(other -> after.jobs.get(other).id())
                .toList();
        Optional<String> lacking = ShiftCrew.lacking(job.skills, held);
        throw refused(
                lacking.isPresent() && (leaves != null || own.isEmpty())
                        ? "Its team would lack " + lacking.get()
                                + ". Choose someone who has that, or another to replace"
                        : own.isEmpty()
                                ? boat.name + " has no seat for one more, as the others are needed for its other jobs"
                                : "They are needed for " + Words.list(own) + ", where nobody could take their place");
    }

    private void requireFit(Technician person, Boat boat, Trip trip) {
        if (!boat.named) {
            throw refused("The teams of " + boat.name + " are not from the crew list");
        }
        if (!person.base().equals(boat.route.base().id())) {
            throw refused("They work from " + person.base() + ", and " + boat.name + " from "
                    + boat.route.base().id());
        }
        after.crew
                .whyNot(person, new Span(Math.max(after.now, trip.depart), trip.back), trip.back - trip.depart)
                .ifPresent(why -> {
                    throw refused(person.name() + " " + why);
                });
        Optional<Boat> aboard = atSea(person.name());
        if (aboard.isPresent() ? !aboard.get().name.equals(boat.name) : boat.isAtSea()) {
            throw refused(aboard.map(other -> "They have left on " + other.name)
                    .orElse(boat.name + " has left without them"));
        }
    }
}
