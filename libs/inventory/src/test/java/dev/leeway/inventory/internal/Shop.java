package dev.leeway.inventory.internal;

import dev.leeway.inventory.Item;
import dev.leeway.inventory.Method;
import dev.leeway.inventory.SalesDay;
import dev.leeway.inventory.desk.Plan;
import dev.leeway.inventory.desk.PlanRequest;
import dev.leeway.inventory.forecast.ClosedPeriod;
import dev.leeway.inventory.forecast.Forecast;
import dev.leeway.inventory.heuristic.Tuning;
import dev.leeway.inventory.horizon.Level;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;

/** Drives one live item's step, and keeps what comes out. Plans are answered at once, unless a test holds them back. */
final class Shop {
    static final LocalDate MONDAY = LocalDate.of(2024, 3, 4);

    final Map<LocalDate, ClosedDay> days = new TreeMap<>();
    final Map<LocalDate, DayBooks> books = new TreeMap<>();
    final List<Order> orders = new ArrayList<>();
    final List<ItemOutput.PlanWanted> requests = new ArrayList<>();
    final List<String> doubts = new ArrayList<>();
    boolean answersPlans = true;
    ItemState state;
    private int facts;

    Shop(Item item, Method method) {
        this(item, method, forecast(MONDAY, 20));
    }

    Shop(Item item, Method method, Forecast first) {
        note(ItemStep.start(new ItemInput.Terms(item, method, first, true), true));
    }

    Shop(Shop other) {
        state = other.state;
        days.putAll(other.days);
        books.putAll(other.books);
    }

    static Forecast forecast(LocalDate from, double mean) {
        return new Forecast(from, Collections.nCopies(7, mean), Collections.nCopies(7, Math.sqrt(mean) + 1));
    }

    /** Each depends on the stock that it was asked with, so that following the wrong one shows. */
    static Plan plan(PlanRequest request) {
        int position = (int) request.stock().position();
        return new Plan(
                request.method(),
                request.from(),
                7,
                request.forecast().means(),
                null,
                Tuning.NONE,
                List.of(),
                Collections.nCopies(7, Level.upTo(60 + Math.floorMod(position, 5), 0)),
                IntStream.range(0, 7)
                        .mapToObj(day -> request.item().terms().covering(day == 0 ? 60 - position : 20))
                        .toList());
    }

    void take(ItemInput input) {
        doubts.clear();
        note(ItemStep.take(state, input, date -> Optional.ofNullable(days.get(date))));
    }

    private void note(ItemStep.Result result) {
        state = result.state();
        int answered = requests.size();
        for (ItemOutput output : result.outputs()) {
            switch (output) {
                case ItemOutput.PlanWanted wanted -> requests.add(wanted);
                case ItemOutput.OrderChanged changed -> orders.add(changed.order());
                case ItemOutput.OrderAmended _ -> {}
                case ItemOutput.Doubt doubt -> doubts.add(doubt.text());
                case ItemOutput.DayBooked booked -> {
                    days.put(booked.day().day().date(), booked.day());
                    books.put(booked.day().day().date(), booked.books());
                }
            }
        }
        if (answersPlans && requests.size() > answered) {
            answer(requests.getLast());
        }
    }

    void answer(ItemOutput.PlanWanted wanted) {
        note(ItemStep.take(
                state, new ItemInput.PlanMade(wanted.number(), plan(wanted.request())), ClosedDay.Archive.NONE));
    }

    ItemFact fact(LocalDate date, ItemFact.Kind kind, boolean restFollows, Double... units) {
        facts++;
        return new ItemFact(
                new UUID(0, facts), "Ana", Instant.ofEpochSecond(facts), date, kind, List.of(units), restFollows);
    }

    UUID report(ItemFact fact) {
        take(new ItemInput.Reported(fact));
        return fact.id();
    }

    UUID report(ItemFact.Kind kind, double units) {
        return report(fact(state.today(), kind, false, units));
    }

    UUID review(Integer quantity) {
        var id = new UUID(1, ++facts);
        take(new ItemInput.Reviewed(
                new OrderReview(id, "Ana", Instant.EPOCH, state.today(), quantity, "a fair"), null));
        return id;
    }

    void change(Item terms) {
        take(new ItemInput.Terms(
                terms, state.method(), state.forecast(), state.day().unreportedArrives()));
    }

    void close(double sold) {
        LocalDate today = state.today();
        take(new ItemInput.DayClosed(
                new ClosedPeriod(SalesDay.of(today, sold), forecast(today.plusDays(1), 20), false)));
    }

    Order order() {
        return state.orderInForce().orElseThrow();
    }

    double onHand() {
        return state.morning().book().stock().totalOnHand();
    }
}
