package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.DeskState;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.sailing.Move;
import dev.leeway.offshore.sailing.SailingPlan;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.WorkOrder;
import dev.leeway.offshore.weather.ShiftWeather;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a sailing plan is made from. The same request always gives the same plan.
 *
 * @param books before the shift to be planned, which is {@link DeskState#shift}; they inform the policy's values
 * @param from no vessel leaves earlier; for those at sea it is the present
 * @param orders all the jobs that are open
 * @param blocked by job, why nobody can work on it at all
 * @param crew empty if teams have no names
 * @param hours the forecast. Between steps that are regular and up to 3 hours apart the worse counts; all else is unknown.
 * @param shifts whose income is already worked out; that of others follows from {@code hours} and the farm's price
 * @param days how many days of outlook follow the plan
 * @param moves what planners have fixed, earliest first
 * @param previous the plan from which to change as little as possible; null for the first
 * @param passedOver the jobs that {@code previous} could have done and left out. They are no cause to change it.
 * @param atSea by vessel of {@code previous} that has left, how many of its stops it has made or begun
 */
public record SailingRequest(
        SeasonTerms terms,
        DeskState books,
        Instant from,
        List<WorkOrder> orders,
        Map<String, String> blocked,
        List<Technician> crew,
        List<Reading> hours,
        List<ShiftWeather> shifts,
        int days,
        List<Unavailable> unavailable,
        List<Move> moves,
        @Nullable List<SailingPlan.Trip> previous,
        List<String> passedOver,
        Map<String, Integer> atSea) {

    public static final int DEFAULT_DAYS = 7;

    /**
     * A vessel cannot be used for a time, or with {@code technicians} so many of a base's, whom nobody has named.
     *
     * @param reason a sentence without its full stop, such as "Held in harbour by a planner"
     */
    public record Unavailable(String name, @Nullable Integer technicians, Instant from, Instant until, String reason) {}

    public SailingRequest {
        orders = List.copyOf(orders);
        blocked = Collections.unmodifiableMap(new TreeMap<>(blocked));
        crew = List.copyOf(crew);
        hours = List.copyOf(hours);
        shifts = List.copyOf(shifts);
        unavailable = List.copyOf(unavailable);
        moves = List.copyOf(moves);
        passedOver = List.copyOf(passedOver);
        atSea = Collections.unmodifiableMap(new TreeMap<>(atSea));
    }

    public static Builder builder(SeasonTerms terms, DeskState books) {
        return new Builder(terms, books);
    }

    public Builder toBuilder() {
        return new Builder(terms, books)
                .from(from)
                .orders(orders)
                .blocked(blocked)
                .crew(crew)
                .hours(hours)
                .shifts(shifts)
                .days(days)
                .unavailable(unavailable)
                .moves(moves)
                .previous(previous)
                .passedOver(passedOver)
                .atSea(atSea);
    }

    Farm farm() {
        return terms.farm();
    }

    /** For {@link #atSea}, if these trips have kept to their times until now. */
    public static Map<String, Integer> stopsMade(List<SailingPlan.Trip> trips, Instant now) {
        Map<String, Integer> made = new TreeMap<>();
        trips.stream()
                .filter(trip -> trip.depart().isBefore(now))
                .forEach(trip -> made.put(trip.vessel(), (int) trip.stops().stream()
                        .filter(stop -> stop.time().isBefore(now))
                        .count()));
        return made;
    }

    /** What is not set is empty, and the plan is for the whole shift, without an outlook. */
    public static final class Builder {
        private final SeasonTerms terms;
        private final DeskState books;
        private Instant from;
        private List<WorkOrder> orders = List.of();
        private Map<String, String> blocked = Map.of();
        private List<Technician> crew = List.of();
        private List<Reading> hours = List.of();
        private List<ShiftWeather> shifts = List.of();
        private int days;
        private List<Unavailable> unavailable = List.of();
        private List<Move> moves = List.of();
        private @Nullable List<SailingPlan.Trip> previous;
        private List<String> passedOver = List.of();
        private Map<String, Integer> atSea = Map.of();

        private Builder(SeasonTerms terms, DeskState books) {
            this.terms = terms;
            this.books = books;
            from = terms.startOf(books.shift());
        }

        public Builder from(Instant value) {
            from = value;
            return this;
        }

        public Builder orders(List<WorkOrder> value) {
            orders = value;
            return this;
        }

        public Builder blocked(Map<String, String> value) {
            blocked = value;
            return this;
        }

        public Builder crew(List<Technician> value) {
            crew = value;
            return this;
        }

        public Builder hours(List<Reading> value) {
            hours = value;
            return this;
        }

        public Builder shifts(List<ShiftWeather> value) {
            shifts = value;
            return this;
        }

        public Builder days(int value) {
            days = value;
            return this;
        }

        public Builder unavailable(List<Unavailable> value) {
            unavailable = value;
            return this;
        }

        public Builder moves(List<Move> value) {
            moves = value;
            return this;
        }

        public Builder previous(@Nullable List<SailingPlan.Trip> value) {
            previous = value;
            return this;
        }

        public Builder passedOver(List<String> value) {
            passedOver = value;
            return this;
        }

        /** Sets {@code previous} and {@code passedOver}. */
        public Builder after(SailingPlan plan) {
            return previous(plan.trips())
                    .passedOver(plan.leftOut().stream()
                            .filter(SailingPlan.LeftOut::possible)
                            .map(SailingPlan.LeftOut::job)
                            .toList());
        }

        public Builder atSea(Map<String, Integer> value) {
            atSea = value;
            return this;
        }

        public Builder move(Move move) {
            return moves(Stream.concat(moves.stream(), Stream.of(move)).toList());
        }

        public SailingRequest build() {
            return new SailingRequest(
                    terms,
                    books,
                    from,
                    orders,
                    blocked,
                    crew,
                    hours,
                    shifts,
                    days,
                    unavailable,
                    moves,
                    previous,
                    passedOver,
                    atSea);
        }
    }
}
