package dev.leeway.planning.fleet;

import dev.leeway.offshore.Charter;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Hire;
import dev.leeway.offshore.Interval;
import dev.leeway.offshore.Part;
import dev.leeway.offshore.Port;
import dev.leeway.offshore.Route;
import dev.leeway.offshore.Task;
import dev.leeway.offshore.Weibull;
import dev.leeway.offshore.weather.History;
import dev.leeway.planning.fleet.BudgetResult.Assumption;
import dev.leeway.simulation.season.Scenarios;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Puts what a budget rests on into words, for a reader who has not seen the farm file. */
final class BudgetAssumptions {
    private final List<Assumption> lines = new ArrayList<>();

    private BudgetAssumptions() {}

    static List<Assumption> of(BudgetRequest request) {
        var words = new BudgetAssumptions();
        words.method(request);
        words.costs(request);
        request.farm().tasks().forEach(task -> words.add("Task " + task.id(), task(request.farm(), task)));
        return words.lines;
    }

    private void method(BudgetRequest request) {
        Farm farm = request.farm();
        add("Farm", farm.name() + ", " + number(farm.turbines().size()) + " turbines");
        add(
                "Period",
                request.from() + " to "
                        + request.from().plusYears(request.years()).minusDays(1));
        add(
                "Fleet",
                request.fleet().text() + ", dispatched by the policy "
                        + request.policy().label());
        add(
                "Scenarios",
                number(request.scenarios()) + " unbroken runs of the whole period, from seed " + request.seed());
        add("Weather", weather(request.history()));
        add(
                "Forecast",
                farm.forecastError() == 0
                        ? "Each shift's weather is known when its trips are chosen"
                        : "Trips are chosen on a forecast with " + number(100 * farm.forecastError()) + "% error");
        add(
                "Inflation",
                request.inflation() == 0
                        ? "None: all money is at the farm file's prices"
                        : "Costs and the price of energy are the farm file's in "
                                + request.from().getYear() + ", and rise by " + number(100 * request.inflation())
                                + "% on each 1 January");
        add(
                "Percentiles",
                "Nine scenarios in ten lie at or below P90. So P90 is the cautious figure for spending and lost"
                        + " income, and P10 for availability. Percentiles of parts do not add up to those of a total");
    }

    private static String weather(History history) {
        int[] days = history.days();
        List<Integer> years = Scenarios.yearsToCopy(history);
        return number(days.length) + " days from " + LocalDate.ofEpochDay(days[0]) + " to "
                + LocalDate.ofEpochDay(days[days.length - 1])
                + (years.isEmpty()
                        ? ", resampled in blocks of two weeks"
                        : ". Each simulated year copies one of " + years.size() + " past years");
    }

    private void costs(BudgetRequest request) {
        Farm farm = request.farm();
        double income = Arrays.stream(request.history().incomePerHour()).sum();
        double kw = Arrays.stream(request.history().powerKw()).sum();
        double price = kw > 0 ? 1000 * income / kw : farm.production().pricePerMwh();
        add("Price of energy", number(Math.rint(100 * price) / 100) + " a MWh, weighted by output");
        farm.fixedCosts().forEach((name, cost) -> add("Fixed cost " + name, number(cost) + " a year"));
        List<Route> routes = request.fleet().routes(farm);
        routes.stream()
                .map(Route::base)
                .distinct()
                .forEach(base -> add(
                        "Base " + base.id(),
                        number(Math.rint(base.distanceKm())) + " km away, " + number(base.annualCost()) + " a year, "
                                + base.technicians() + " technicians at " + number(base.technicianSalary())
                                + " a year"));
        Port port = farm.port();
        if (port != null) {
            add(
                    "Repair port",
                    number(port.distanceKm()) + " km away, " + number(port.annualCost()) + " a year, "
                            + number(port.dayRate()) + " a day at the quay");
        }
        routes.stream()
                .map(Route::type)
                .distinct()
                .forEach(type -> add(
                        "Vessel " + type.id(),
                        hire(type.hire()) + "; " + number(type.costPerKm()) + " a km; works in up to "
                                + number(type.maxWaveM()) + " m of waves and " + number(type.maxWindMs())
                                + " m/s of wind"));
    }

    private static String hire(Hire hire) {
        Charter charter = hire.charter();
        return number(hire.annualCost()) + " a year and " + number(hire.dayRate()) + " a day"
                + (hire.from() == null
                        ? ""
                        : " from " + String.valueOf(hire.from()).substring(2) + " to "
                                + String.valueOf(hire.to()).substring(2))
                + (charter == null
                        ? ""
                        : "; comes on request after " + number(charter.mobilisationDays()) + " days, for "
                                + number(charter.mobilisationCost()) + ", and stays " + number(charter.days())
                                + (charter.extendable() ? " days or more" : " days"));
    }

    private static String task(Farm farm, Task task) {
        Weibull wear = task.weibull();
        Interval every = task.every();
        Part part = task.part();
        String assets = " on each of " + number(farm.assetsOf(task).size()) + " assets";
        String often;
        if (wear != null) {
            often = "Weibull failures of shape " + number(wear.shape()) + " and scale " + number(wear.scaleYears())
                    + " years" + assets;
        } else if (every != null) {
            often = "Every " + number(every.days()) + " days" + assets;
        } else {
            often = number(task.perYear()) + (task.corrective() ? " failures a year" + assets : " jobs a year");
        }
        return often + "; " + number(task.hours()) + " hours and " + number(task.cost()) + " a job"
                + (task.outputLoss() < 1 ? "; takes " + number(100 * task.outputLoss()) + "% of output" : "")
                + (task.remote() ? "; remote" : "")
                + (task.tow() != null ? "; towed to port" : "")
                + (part == null
                        ? ""
                        : "; parts take " + number(part.leadDays()) + " days, with " + part.stock() + " in stock");
    }

    private void add(String name, String value) {
        lines.add(new Assumption(name, value));
    }

    private static String number(double value) {
        return new DecimalFormat("#,##0.#####", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(value);
    }
}
