package dev.leeway.scheduler;

import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.internal.TimelineTotals;
import dev.leeway.events.views.DayTotals;
import dev.leeway.events.views.Standing;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.desk.Ledger;
import dev.leeway.messaging.store.Database;
import dev.leeway.messaging.store.Selection;
import dev.leeway.messaging.store.Upgrader;
import dev.leeway.offshore.desk.SeasonResult;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds up a timeline for the dashboard. Sums run over sorted rows, so that the same rows give the same last bit. */
@Path("/internal/rows/{timeline}")
public class TotalsResource {
    private final Database database;
    private final Upgrader upgrader;

    TotalsResource(Database database, Upgrader upgrader) {
        this.database = database;
        this.upgrader = upgrader;
    }

    @GET
    @Path("totals")
    public String totals(@PathParam("timeline") String timeline, @QueryParam("until") @Nullable LocalDate asked) {
        upgrader.awaitRows(timeline);
        // One statement, so that the progress and the sums are of one moment.
        List<Object[]> groups = database.select("""
                select * from (
                    select distinct rank, done, standing, cast(booked_until as text) booked_until, period
                    from {h-schema}standings where timeline = ?1) positions
                cross join (select %s, %s from (
                    select * from {h-schema}standings where timeline = ?1 and kind = 'items' order by site) sorted) sums
                order by rank, done, standing""".formatted(LedgerRow.SUMS, StandingRow.ERROR_SUMS), timeline);
        if (groups.isEmpty()) {
            throw new NotFoundException();
        }
        List<TimelineProgress.Position> positions = groups.stream()
                .map(row -> new TimelineProgress.Position(
                        Json.read((String) row[2], Standing.class),
                        row[3] == null ? null : LocalDate.parse((String) row[3]),
                        Period.valueOf((String) row[4])))
                .toList();
        TimelineProgress progress = TimelineProgress.of(positions, timeline.equals(Names.LIVE));
        LocalDate until = progress.until();
        boolean earlier = asked != null && (until == null || asked.isBefore(until));
        until = earlier ? asked : until;
        Ledger ledger = null;
        if (positions.stream().anyMatch(each -> each.bookedUntil() != null)) {
            ledger = earlier || !progress.even()
                    ? upTo(timeline, Objects.requireNonNull(until))
                    : LedgerRow.ledger(groups.getFirst(), 5);
        }
        return Json.text(new TimelineTotals(
                progress.standing(),
                progress.from(),
                until,
                ledger,
                farms(timeline),
                StandingRow.forecastError(groups.getFirst()),
                needingReview(timeline, until)));
    }

    private long needingReview(String timeline, @Nullable LocalDate until) {
        Selection orders = new Selection(database, "OrderRow").where("timeline = ? and needsReview", timeline);
        if (timeline.equals(Names.LIVE)) {
            orders.where("not closed");
        } else if (until != null) {
            orders.where("date <= ?", until);
        }
        return orders.first("count(*)", "", Long.class).orElse(0L);
    }

    private Ledger upTo(String timeline, LocalDate last) {
        return LedgerRow.ledger(
                database.select("""
                        select %s from (
                            select * from {h-schema}orders where timeline = ?1 and closed and date <= ?2 order by id) sorted
                        """.formatted(LedgerRow.SUMS), timeline, last).getFirst(), 0);
    }

    private List<SeasonResult> farms(String timeline) {
        return new Selection(database, "StandingRow")
                        .where("timeline = ? and kind = ?", timeline, Names.FARMS)
                        .all("result", "order by site", String.class)
                        .stream()
                        .map(json -> Json.read(json, SeasonResult.class))
                        .toList();
    }

    @GET
    @Path("days")
    public String days(@BeanParam RowQuery query) {
        upgrader.awaitRows(query.timeline);
        List<DayTotals> days =
                database.select("""
                        select cast(date as text) booked, %s from (
                            select * from {h-schema}orders where timeline = ?1 and closed and date between ?2 and ?3
                            order by date, id) sorted
                        group by date order by date""".formatted(LedgerRow.SUMS), query.timeline, query.from, query.to).stream()
                        .map(row -> new DayTotals(LocalDate.parse((String) row[0]), LedgerRow.ledger(row, 1)))
                        .toList();
        return Json.text(new Selection.Page<>(
                days.size(), days.stream().skip(query.offset).limit(query.limit).toList()));
    }

    @GET
    @Path("members")
    public String members(@PathParam("timeline") String timeline) {
        upgrader.awaitRows(timeline);
        return Json.text(new Selection(database, "StandingRow")
                .where("timeline = ?", timeline).all("site, standing", "order by site", Object[].class).stream()
                        .map(row ->
                                new TimelineTotals.Member((String) row[0], Json.read((String) row[1], Standing.class)))
                        .toList());
    }
}
