package dev.leeway.planning.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.leeway.offshore.VesselType;
import dev.leeway.offshore.desk.Costs;
import dev.leeway.offshore.desk.SeasonResult;
import java.util.EnumSet;
import java.util.Set;

/** A {@link Referee}'s totals. */
final class Scorecard {
    final Set<Seen> seen = EnumSet.noneOf(Seen.class);

    double bases;
    double vessels;
    double technicians;
    double charters;
    double fuel;
    double parts;
    double lostIncome;
    double penalties;
    double fixed;
    double co2Kg;
    double turbineHours;
    double stoppedHours;
    double possibleKwh;
    double lostKwh;
    int trips;
    int abortedTrips;
    int visits;
    int failures;
    int unfinishedServices;
    int unfinishedRepairs;

    /** The rules are checked millions of times, so this builds no message unless one is broken. */
    static void require(boolean holds, String rule, Object subject) {
        if (!holds) {
            throw new AssertionError(rule + ": " + subject);
        }
    }

    void note(Seen what, boolean happened) {
        if (happened) {
            seen.add(what);
        }
    }

    void sail(VesselType type, double km) {
        fuel += km * type.costPerKm();
        co2Kg += km * type.co2KgPerKm();
    }

    void compare(SeasonResult result) {
        Costs costs = result.costs();
        same("failures", result.failures(), failures);
        same("trips", result.trips(), trips);
        same("aborted trips", result.abortedTrips(), abortedTrips);
        same("visits", result.visits(), visits);
        same("unfinished services", result.unfinishedPreventive(), unfinishedServices);
        same("unfinished repairs", result.unfinishedCorrective(), unfinishedRepairs);
        same("availability", result.availability(), turbineHours > 0 ? 1 - stoppedHours / turbineHours : 1);
        same("energy availability", result.energyAvailability(), possibleKwh > 0 ? 1 - lostKwh / possibleKwh : 1);
        same("CO2", result.co2Tonnes(), co2Kg / 1000);
        same("bases", costs.bases(), bases);
        same("vessels", costs.vessels(), vessels);
        same("technicians", costs.technicians(), technicians);
        same("charters", costs.charters(), charters);
        same("fuel", costs.trips(), fuel);
        same("parts", costs.visits(), parts);
        same("lost income", costs.preventiveDowntime() + costs.correctiveDowntime(), lostIncome);
        same("penalties", costs.penalties(), penalties);
        same("fixed costs", costs.fixed(), fixed);
        double spent = bases + vessels + technicians + charters + fuel + parts + fixed;
        same("direct cost", costs.direct(), spent);
        same("total cost", result.totalCost(), spent + lostIncome + penalties);
        assertThat(result.afterSeason()).as("after the season").isNotNegative().isFinite();
    }

    private static void same(String what, double reported, double expected) {
        assertThat(reported).as(what).isCloseTo(expected, within(1e-8 * (1 + Math.abs(expected))));
    }
}
