package dev.leeway.planning.fleet;

import dev.leeway.offshore.Task;
import dev.leeway.offshore.Weibull;
import dev.leeway.offshore.internal.life.Draws;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The {@link Referee}'s Weibull clocks, in whole seconds. Of the simulator they take only its random numbers. */
final class Lifetimes {
    static final class Clock {
        final String asset;
        final Task task;

        private long age;
        private long life;
        private int draws;

        private Clock(String asset, Task task) {
            this.asset = asset;
            this.task = task;
        }

        long secondsLeft() {
            return life - age;
        }
    }

    private final List<Clock> clocks = new ArrayList<>();
    private final long seed;
    private final Outages outages;
    private final Scorecard card;

    Lifetimes(RandomSeason season, Outages outages, Scorecard card) {
        this.outages = outages;
        this.card = card;
        seed = Objects.requireNonNullElse(season.wearSeed(), 0L);
        for (Task task : season.farm().tasks()) {
            if (task.weibull() != null && season.wearSeed() != null) {
                season.farm().assetsOf(task).forEach(asset -> clocks.add(new Clock(asset, task)));
            }
        }
        for (Clock clock : clocks) {
            clock.age = Math.max(0, -Math.round(Objects.requireNonNullElse(outages.commissioned(clock.asset), 0.0)));
            draw(clock);
        }
    }

    /** The age at which the chance of lasting, given the age that it has reached, falls to a uniform number. */
    void draw(Clock clock) {
        Weibull weibull = Objects.requireNonNull(clock.task.weibull());
        double scale = weibull.scaleYears() * 365 * 86_400;
        double chance = Draws.uniform(Draws.stream(seed, Draws.of(clock.asset, clock.task.id())), clock.draws++);
        double hazard = Math.pow(clock.age / scale, weibull.shape()) - Math.log(chance);
        clock.life = Math.max(clock.age + 1, (long) Math.ceil(scale * Math.pow(hazard, 1 / weibull.shape())));
    }

    /** The first that will run out if nothing changes. */
    Optional<Clock> next() {
        return clocks.stream().filter(this::runs).min(Comparator.comparingLong(Clock::secondsLeft));
    }

    void pass(double to) {
        for (Clock clock : clocks) {
            card.note(Seen.CLOCK_STANDS, !runs(clock));
            clock.age += runs(clock) ? Math.round(to) - Math.round(outages.now) : 0;
        }
    }

    void renew(String asset, Task finished) {
        for (Clock clock : clocks) {
            if (clock.asset.equals(asset) && finished.renews().contains(clock.task.id())) {
                card.note(Seen.CLOCK_RENEWED, true);
                clock.age = 0;
                draw(clock);
            }
        }
    }

    private boolean runs(Clock clock) {
        return outages.isThere(clock.asset) && outages.output(clock.asset) > 0;
    }
}
