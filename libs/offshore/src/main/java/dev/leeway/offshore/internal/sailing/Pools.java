package dev.leeway.offshore.internal.sailing;

import dev.leeway.offshore.Base;
import dev.leeway.offshore.engine.Rules;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The limits on technicians that vessels share: those of a base, and those on board a vessel with daughter craft. */
public final class Pools {
    /** By pool: the most that its vessels take together. */
    public final int[] size;
    /** By vessel: the pools that it draws on. */
    public final int[][] of;

    /** By pool: its place, such as "at port" or "on board sov". */
    final String[] where;

    Pools(Rules rules, List<Boat> boats, ShiftCrew crew, SailingRequest request, ShiftClock shift) {
        List<Base> bases = request.farm().bases();
        size = new int[bases.size() + rules.routes];
        where = new String[size.length];
        for (int b = 0; b < bases.size(); b++) {
            Base base = bases.get(b);
            int missing = request.unavailable().stream()
                    .filter(each -> each.name().equals(base.id())
                            && each.until().isAfter(request.from())
                            && each.from().isBefore(shift.end))
                    .mapToInt(each -> Objects.requireNonNullElse(each.technicians(), 0))
                    .sum();
            // Those who have fallen sick at sea are still there.
            long aboard = boats.stream()
                    .filter(boat -> boat.route.base().equals(base))
                    .flatMap(boat -> boat.underWay == null ? Stream.empty() : boat.underWay.trip.names().stream())
                    .filter(name -> crew.indexOf(name) < 0)
                    .count();
            int listed = crew.isNamed() ? crew.of(base).size() + (int) aboard : base.technicians();
            size[b] = Math.max(0, Math.min(base.technicians(), listed) - missing);
            where[b] = "at " + base.id();
        }
        for (int r = 0; r < rules.routes; r++) {
            size[bases.size() + r] = rules.seats[r] * Boat.carriers(rules, r, request, shift);
            where[bases.size() + r] =
                    "on board " + rules.routeList.get(r).type().id();
        }
        of = boats.stream()
                .map(boat -> {
                    int carrier = rules.byRoute.pool[rules.routeList.indexOf(boat.route)];
                    return IntStream.of(
                                    boat.route.ownCrew() ? -1 : boat.route.baseIndex(),
                                    carrier < 0 || !rules.byRoute.anyDaughter ? -1 : bases.size() + carrier)
                            .filter(pool -> pool >= 0)
                            .toArray();
                })
                .toArray(int[][]::new);
    }
}
