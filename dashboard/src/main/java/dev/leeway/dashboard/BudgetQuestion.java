package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.internal.FarmVariants;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.weather.History;
import dev.leeway.planning.fleet.BudgetRequest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** The form that asks for a budget. Its fields are the options of {@code fleet budget}. */
public class BudgetQuestion extends FarmForm {
    @RestForm
    @Nullable
    String fleet;

    @RestForm
    @Nullable
    String years;

    @RestForm
    @Nullable
    String scenarios;

    @RestForm
    @Nullable
    String policy;

    /** Such as 0.02 or 2%. Without it the farm file's holds. */
    @RestForm
    @Nullable
    String inflation;

    /** Each is KEY=A,B, or several of those on lines of their own. */
    @RestForm
    @Nullable
    List<String> vary;

    /** A date. */
    @RestForm
    @Nullable
    String from;

    @RestForm
    @Nullable
    String seed;

    BudgetRequest request(List<String> warnings) {
        Farm site = farm(warnings);
        passOverFailures("a budget draws failures from the farm file's rates", warnings);
        Fleet vessels = Fleet.parse(Forms.required("fleet", fleet, String.class), site);
        double rate = inflation(site);
        var reader = new FarmVariants(
                Forms.requiredFile("farm", farm), Forms.file(layout).orElse(null), options(), site, vessels, rate);
        List<FarmVariants.Variant> variants = Objects.requireNonNullElse(vary, List.<String>of()).stream()
                .flatMap(String::lines)
                .filter(Forms::isGiven)
                .flatMap(each -> reader.of(each).stream())
                .toList();
        List<Reading> readings = requiredReadings(site, warnings);
        History history = History.of(site, readings);
        var request = new BudgetRequest(
                site.withoutPrices(),
                history,
                vessels,
                policy(policy),
                Forms.value("from", from, LocalDate.class, BudgetRequest.newYearAfter(site, history)),
                Forms.required("years", years, Integer.class),
                Forms.value("scenarios", scenarios, Integer.class, BudgetRequest.DEFAULT_SCENARIOS),
                rate,
                seed(seed),
                List.of());
        for (FarmVariants.Variant each : variants) {
            warnings.addAll(each.warnings());
            List<Reading> own = each.movesHubOf(site) ? requiredReadings(each.farm(), new ArrayList<>()) : readings;
            request = request.varied(each.key(), each.value(), each.farm(), own, each.fleet(), each.inflation());
        }
        return request;
    }

    private double inflation(Farm site) {
        try {
            return Forms.isGiven(inflation) ? FarmVariants.rate(String.valueOf(inflation)) : site.inflation();
        } catch (BadInputException e) {
            throw e.at("inflation");
        }
    }
}
