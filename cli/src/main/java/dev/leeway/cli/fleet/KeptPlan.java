package dev.leeway.cli.fleet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.leeway.core.BadInputException;
import dev.leeway.formats.Source;
import dev.leeway.formats.Words;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan.Action;
import dev.leeway.offshore.sailing.SailingPlan.Stop;
import dev.leeway.offshore.sailing.SailingPlan.Trip;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What a new plan takes from the JSON of an earlier one.
 *
 * @param passedOver the ids of the jobs that it could have done and left out
 */
record KeptPlan(Instant start, List<Trip> trips, List<String> passedOver, SailOverrides.Standing overrides) {
    private static final int MOST_BYTES = 32 << 20;
    private static final String REMEDY = "Give a plan as --out plan.json or --json wrote it";

    static KeptPlan read(Source source, Farm farm, Instant start) {
        JsonNode plan;
        try {
            plan = new ObjectMapper().readTree(source.bytes(MOST_BYTES));
        } catch (IOException e) {
            throw new BadInputException(source.name(), "it is not JSON", REMEDY);
        }
        KeptPlan kept;
        try {
            kept = new KeptPlan(
                    time(plan, "start"),
                    list(plan, "trips", KeptPlan::trip),
                    list(plan, "leftOut", job -> job).stream()
                            .filter(job -> job.path("possible").asBoolean())
                            .map(job -> text(job, "job"))
                            .toList(),
                    new SailOverrides.Standing(
                            plan.path("moves").valueStream().map(KeptPlan::move).toList(),
                            plan.path("held")
                                    .valueStream()
                                    .map(JsonNode::asText)
                                    .toList()));
        } catch (BadInputException e) {
            throw e.at(source.name());
        }
        if (!kept.start.equals(start)) {
            throw new BadInputException(
                    source.name(),
                    "it is the plan for " + kept.start.atZone(farm.timeZone()).toLocalDateTime() + ", not for "
                            + start.atZone(farm.timeZone()).toLocalDateTime(),
                    "Give that time as --date, or leave --keep out. To keep a team from day to day, name it under"
                            + " 'team' in the work orders");
        }
        return kept;
    }

    private static Trip trip(JsonNode trip) {
        List<Stop> stops = list(trip, "stops", KeptPlan::stop);
        Set<String> out = new HashSet<>();
        boolean paired = stops.stream()
                .allMatch(stop -> stop.action() == Action.DROP ? out.add(stop.job()) : out.remove(stop.job()));
        if (!paired || !out.isEmpty()) {
            throw fault("the drops and pick-ups of " + text(trip, "vessel") + " do not pair up");
        }
        return new Trip(
                text(trip, "vessel"),
                text(trip, "base"),
                text(trip, "vesselType"),
                time(trip, "depart"),
                time(trip, "return"),
                number(trip, "km"),
                number(trip, "cost"),
                (int) number(trip, "technicians"),
                list(trip, "names", JsonNode::asText),
                stops);
    }

    private static Stop stop(JsonNode stop) {
        return new Stop(
                time(stop, "time"),
                text(stop, "asset"),
                text(stop, "job"),
                text(stop, "task"),
                Words.choice(text(stop, "action"), List.of(Action.values()))
                        .orElseThrow(() -> fault(Words.quote(text(stop, "action")) + " is neither drop nor pickUp")),
                (int) number(stop, "technicians"),
                list(stop, "names", JsonNode::asText),
                number(stop, "hours"),
                number(stop, "hoursLeft"),
                number(stop, "value"));
    }

    private static Move move(JsonNode move) {
        return new Move(text(move, "job"), move.path("vessel").textValue(), null, null);
    }

    private static <T> List<T> list(JsonNode parent, String name, Function<JsonNode, T> entry) {
        return field(parent, name, JsonNode::isArray).valueStream().map(entry).toList();
    }

    private static String text(JsonNode parent, String name) {
        return field(parent, name, JsonNode::isTextual).asText();
    }

    private static double number(JsonNode parent, String name) {
        return field(parent, name, JsonNode::isNumber).asDouble();
    }

    private static Instant time(JsonNode parent, String name) {
        try {
            return OffsetDateTime.parse(text(parent, name)).toInstant();
        } catch (DateTimeParseException e) {
            throw fault(Words.quote(text(parent, name)) + " is not a time with an offset");
        }
    }

    private static JsonNode field(JsonNode parent, String name, Predicate<JsonNode> fits) {
        if (!fits.test(parent.path(name))) {
            throw fault("'" + name + "' is missing, or is not as a sailing plan has it");
        }
        return parent.path(name);
    }

    private static BadInputException fault(String problem) {
        return new BadInputException(problem + ". " + REMEDY + ".");
    }
}
