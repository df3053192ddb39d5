package dev.leeway.benchmarks.offshore;

import dev.leeway.benchmarks.Inputs;
import dev.leeway.benchmarks.Places;
import dev.leeway.cli.TextTable;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonResult;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The 14 reference cases of Dinwoodie et al. under repairs-first, beside four published models. Each is one season of
 * eight years of North Sea weather, averaged over draws of failures. The arguments are the draws, and to try other
 * modelling choices the longest visit from a transfer vessel, in hours or "trip", and whether calm windows are used.
 */
public final class DinwoodieBenchmark {
    static final String WEATHER = "north-sea-2004-2012.csv";
    static final int YEARS = 8;
    /** The published figures were read off a chart to about this many points. */
    static final double READING_ERROR = 0.5;

    private static final String FLEET = "port:ctv=3,port:fsv=1,port:hlv=1";
    private static final Instant START = Instant.parse("2004-01-01T07:00:00Z");

    /** A variation of the farm, with the availabilities in % of Strathclyde, NOWIcob, UiS and ECUME. */
    record Case(String name, String fleet, UnaryOperator<String> change, double[] published) {
        double least() {
            return Arrays.stream(published).min().orElseThrow();
        }

        double most() {
            return Arrays.stream(published).max().orElseThrow();
        }

        /** By how many points an availability lies outside the published range. */
        double miss(SeasonResult result) {
            double percent = 100 * result.availability();
            return percent - Math.clamp(percent, least(), most());
        }

        SeasonResult run(List<Reading> readings, int runs) {
            Farm farm = Inputs.farm(change.apply(Inputs.text("examples/dinwoodie/farm.yaml")));
            int shifts = YEARS * farm.shifts().perYear();
            return UsualPractice.run(farm, fleet, readings, START, shifts, runs);
        }
    }

    static final List<Case> CASES = List.of(
            varied("base", farm -> farm, 83.70, 83.74, 84.40, 80.82),
            // NREL's restatement pays 50 technicians in this case, and the usual 20 in the next.
            withTransferVessels("5 transfer vessels", 5, 50, 89.6, 89.4, 87.5, 85.5),
            withTransferVessels("1 transfer vessel", 1, 20, 58.2, 75.8, 77.6, 67.8),
            varied("30 technicians", farm -> technicians(farm, 30), 88.3, 88.6, 84.1, 84.4),
            varied("10 technicians", farm -> technicians(farm, 10), 34.8, 67.0, 79.2, 59.8),
            varied("failure rates × 0.5", farm -> rates(farm, 0.5), 94.2, 93.8, 92.2, 87.8),
            varied("failure rates × 2", farm -> rates(farm, 2), 37.0, 54.8, 62.4, 69.6),
            varied("no major repairs or replacements", farm -> only(farm, "(?!major).*"), 85.9, 88.6, 86.3, 81.5),
            varied("no weather limits", DinwoodieBenchmark::weatherproof, 96.0, 95.1, 95.3, 95.3),
            varied("manual resets only", farm -> only(farm, "manual-reset"), 95.5, 96.0, 96.1, 93.2),
            varied("minor repairs only", farm -> only(farm, "minor-repair"), 97.9, 98.2, 97.7, 96.8),
            varied("medium repairs only", farm -> only(farm, "medium-repair"), 99.7, 99.8, 99.5, 99.4),
            varied("major replacements only", farm -> only(farm, "major-replacement"), 98.1, 97.6, 96.9, 98.7),
            varied("annual service only", farm -> only(farm, "annual-service"), 98.7, 99.4, 99.0, 95.1));

    private DinwoodieBenchmark() {}

    public static void main(String[] args) {
        List<Reading> readings = Inputs.weather(Places.data(WEATHER));
        int runs = args.length > 0 ? Integer.parseInt(args[0]) : 50;
        var table = new TextTable("Case", "Availability, %", "Published", "Outside by", "Direct cost, £m a year");
        int within = 0;
        int inside = 0;
        for (Case each : CASES) {
            SeasonResult result = (args.length > 2 ? choosing(each, args[1], args[2]) : each).run(readings, runs);
            within += Math.abs(each.miss(result)) <= READING_ERROR ? 1 : 0;
            inside += each.miss(result) == 0 ? 1 : 0;
            table.row(
                    each.name(),
                    TextTable.number(100 * result.availability(), 1),
                    each.least() + " to " + each.most(),
                    each.miss(result) == 0 ? "" : TextTable.number(each.miss(result), 1),
                    TextTable.number(result.costs().direct() / YEARS / 1e6, 2));
        }
        System.out.println(table + "\n" + within + " of " + CASES.size() + " lie within 0.5 points of the range, and "
                + inside + " inside it.");
    }

    private static Case choosing(Case usual, String visitHours, String calmWindows) {
        UnaryOperator<String> change = farm -> Inputs.change(
                visitHours.equals("trip")
                        ? Inputs.change(usual.change().apply(farm), "dockHours", "workHours: 12, dockHours")
                        : Inputs.change(
                                usual.change().apply(farm), "maxHoursPerVisit: 6", "maxHoursPerVisit: " + visitHours),
                "nights: false",
                "nights: false, calmWindows: " + calmWindows);
        return new Case(usual.name(), usual.fleet(), change, usual.published());
    }

    private static Case varied(String name, UnaryOperator<String> change, double... published) {
        return new Case(name, FLEET, change, published);
    }

    private static Case withTransferVessels(String name, int count, int technicians, double... published) {
        return new Case(
                name, FLEET.replace("ctv=3", "ctv=" + count), farm -> technicians(farm, technicians), published);
    }

    private static String technicians(String farm, int count) {
        return Inputs.change(farm, "technicians: 20", "technicians: " + count);
    }

    private static String weatherproof(String farm) {
        return Inputs.change(farm, "(maxWaveM|maxWindMs): [\\d.]+", "$1: 99");
    }

    private static String rates(String farm, double factor) {
        return Pattern.compile("(?<=perTurbineYear: )[\\d.]+")
                .matcher(farm)
                .replaceAll(rate -> String.valueOf(factor * Double.parseDouble(rate.group())));
    }

    /** Gives no jobs to the tasks whose id does not match. */
    private static String only(String farm, String ids) {
        return Pattern.compile("(id: ([\\w-]+), kind: \\w+, per\\w+: )[\\d.]+")
                .matcher(farm)
                .replaceAll(task -> task.group(2).matches(ids) ? "$0" : task.group(1) + "0");
    }
}
