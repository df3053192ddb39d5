package dev.leeway.benchmarks.orders;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.benchmarks.Places;
import dev.leeway.inventory.Method;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Each method's backtest on the restaurant's last year. Arguments: the methods. */
public final class RestaurantBenchmark {
    private RestaurantBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        for (String method : args.length > 0
                ? List.of(args)
                : Stream.of(Method.values()).map(Method::label).toList()) {
            Orders backtest = Orders.run(
                    "backtest",
                    Places.source("cases/fresh-item.yaml"),
                    "--sales=" + Places.data("restaurant-sales.csv"),
                    "--from=2014-11-08",
                    "--method=" + method);
            JsonNode result = backtest.lines().getFirst();
            JsonNode rival = result.get("rivals")
                    .valueStream()
                    .min(Comparator.comparingDouble(
                            each -> each.get("avoidableCost").asDouble()))
                    .orElseThrow();
            double avoidable = result.get("avoidableCost").asDouble();
            System.out.printf(
                    Locale.ROOT,
                    "%s: avoidable cost %.0f, %.1f%% below the strongest rival, %s at %.0f; fill rate %.1f%%, waste %.1f%%; %s%n",
                    method,
                    avoidable,
                    100 * (1 - avoidable / rival.get("avoidableCost").asDouble()),
                    rival.get("name").asText(),
                    rival.get("avoidableCost").asDouble(),
                    100 * result.get("fillRate").asDouble(),
                    100 * result.get("wasteRate").asDouble(),
                    backtest.effort());
        }
    }
}
