package dev.leeway.cli.replay;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.Output;
import dev.leeway.cli.TextTable;
import dev.leeway.cli.files.DateConverter;
import dev.leeway.cli.stack.HomeOption;
import dev.leeway.cli.stack.Stack;
import dev.leeway.core.BadInputException;
import dev.leeway.core.Decimals;
import dev.leeway.core.Labels;
import dev.leeway.events.Json;
import dev.leeway.events.Payload;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.views.DayEntry;
import dev.leeway.events.views.ShiftEntry;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.offshore.desk.Dispatch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "decisions", description = "List or export the orders and dispatches that a timeline holds.")
public final class DecisionsCommand implements Callable<Integer> {
    @Parameters(paramLabel = "TIMELINE", description = "'live', or one that 'leeway timelines' lists.")
    private String timeline;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            converter = DateConverter.class,
            description = "The first day, on the site's clock.")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", converter = DateConverter.class, description = "The last day.")
    private @Nullable LocalDate to;

    @Option(
            names = "--orders",
            paramLabel = "FILE",
            description = "Export the orders to a CSV or .xlsx file, in place of the list.")
    private @Nullable Path orders;

    @Option(
            names = "--dispatches",
            paramLabel = "FILE",
            description = "Likewise the dispatches, with a row for each visit.")
    private @Nullable Path dispatches;

    @Option(
            names = "--purchase-orders",
            paramLabel = "FILE",
            description = "Likewise the lines of the purchase orders, by supplier.")
    private @Nullable Path purchaseOrders;

    @Mixin
    private HomeOption home;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (from != null && to != null && to.isBefore(from)) {
            throw new BadInputException("--to", to + " is before " + from, "Give a later day");
        }
        var api = new Api(new Stack(home.home()).running());
        String base = "/timelines/" + Api.segment(timeline);
        if (orders == null && dispatches == null && purchaseOrders == null) {
            list(api, base);
        }
        export(api, base + "/orders", orders);
        export(api, base + "/dispatches", dispatches);
        export(api, base + "/purchase-orders", purchaseOrders);
        return 0;
    }

    private void export(Api api, String route, @Nullable Path file) throws IOException, InterruptedException {
        if (file == null) {
            return;
        }
        String format = file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx") ? ".xlsx" : ".csv";
        byte[] content = api.download(route + format + "?from="
                + Objects.requireNonNullElse(from, LocalDate.of(1, 1, 1)) + "&to=" + Objects.toString(to, ""));
        try {
            Files.write(file, content);
        } catch (IOException e) {
            throw new BadInputException(
                    file.toString(), "it cannot be written", "Check that its folder exists, is yours and has room");
        }
        output.note("Wrote " + file + ".");
    }

    private boolean isWanted(LocalDate day) {
        return (from == null || !day.isBefore(from)) && (to == null || !day.isAfter(to));
    }

    private void list(Api api, String base) throws IOException, InterruptedException {
        var table = new TextTable("When", "Site", "Status", "Decision");
        List<Payload> decisions = new ArrayList<>();
        for (JsonNode item : api.all(base + "/items")) {
            String days = "/items/" + Api.segment(item.path("item").asText()) + "/days?location="
                    + Api.encode(item.path("location").asText(""));
            for (JsonNode day : api.all(base + days)) {
                ItemDecisions.Ordered order = Json.read(day, DayEntry.class).order();
                if (!isWanted(order.date())) {
                    continue;
                }
                decisions.add(order);
                table.row(
                        order.date(),
                        ItemFile.name(Objects.requireNonNullElse(order.location(), ""), order.item()),
                        Labels.of(order.status()),
                        order.review() != null && order.review().overridden()
                                ? "Order " + Decimals.plain(Objects.requireNonNull(order.amount()))
                                        + (order.unit() == null ? "" : " " + order.unit()) + ", by a planner"
                                : order.decision().reason());
            }
        }
        for (JsonNode farm : api.all(base + "/farms")) {
            for (JsonNode entry :
                    api.all(base + "/farms/" + Api.segment(farm.path("farm").asText()) + "/shifts")) {
                FarmDecisions.Dispatched shift =
                        Json.read(entry, ShiftEntry.class).dispatched();
                ZoneId zone = ZoneId.of(farm.at("/terms/timeZone").asText());
                if (!isWanted(LocalDate.ofInstant(shift.dispatch().start(), zone))) {
                    continue;
                }
                decisions.add(shift);
                table.row(
                        shift.dispatch().start(), shift.farm(), Labels.of(shift.status()), describe(shift.dispatch()));
            }
        }
        if (decisions.isEmpty() && (from != null || to != null)) {
            throw new BadInputException("'" + timeline + "' has no decisions on these days. Choose others.");
        }
        if (decisions.isEmpty()) {
            throw new BadInputException(
                    "TIMELINE", "'" + timeline + "' has no decisions", "Choose one from 'leeway timelines'");
        }
        if (output.wantsJson()) {
            decisions.forEach(decision -> output.text(Json.text(decision)));
        } else {
            output.text(table);
        }
    }

    private static String describe(Dispatch dispatch) {
        return dispatch.trips().isEmpty()
                ? "Nobody sails"
                : dispatch.trips().stream()
                        .map(trip -> trip.vessel() + ": " + trip.visits().size() + " visits")
                        .collect(Collectors.joining(", "));
    }
}
