package dev.leeway.dashboard;

import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import dev.leeway.events.internal.Inputs;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/**
 * The answer to telling live items of something ahead.
 *
 * @param items how many it is about
 * @param id of a typed adjustment, by which it is withdrawn
 */
public record Told(
        int items,
        boolean applied,
        List<String> warnings,
        @Nullable UUID id) {

    /** What is about several items says so, since one empty field is enough to mean them all. */
    static RestResponse<Told> of(
            List<? extends Payload> events,
            RestResponse<Intake.Receipt> receipt,
            List<String> warnings,
            @Nullable UUID id) {
        List<String> names =
                events.stream().map(Payload::site).distinct().map(Names::label).toList();
        Stream<String> reach = names.size() > 1
                ? Stream.of(
                        String.format(Locale.ROOT, "This is about %,d items: %s.", names.size(), Inputs.named(names)))
                : Stream.empty();
        List<String> all = Stream.of(reach, warnings.stream(), receipt.getEntity().warnings().stream())
                .flatMap(lines -> lines)
                .toList();
        return RestResponse.status(
                receipt.getStatusInfo(),
                new Told(names.size(), receipt.getEntity().applied(), all, id));
    }
}
