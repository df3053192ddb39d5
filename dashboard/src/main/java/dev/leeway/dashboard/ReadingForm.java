package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;

/** The fields that settle how uploaded files are read. They mean what the command line's options of the same names do. */
public class ReadingForm {
    /** Each as FIELD=HEADER. */
    @RestForm
    @Nullable
    List<String> column;

    /** Each as STATUS=TASK. */
    @RestForm
    @Nullable
    List<String> task;

    @RestForm
    @Nullable
    String dateOrder;

    @RestForm
    @Nullable
    String decimalMark;

    @RestForm
    @Nullable
    String encoding;

    @RestForm
    @Nullable
    String sheet;

    @RestForm
    @Nullable
    String missingDays;

    /** The other columns of the sales that are known before their day, with commas between them; or none. */
    @RestForm
    @Nullable
    String knownAhead;

    @RestForm
    @Nullable
    String fileTimeZone;

    @RestForm
    @Nullable
    String windHeight;

    ReadOptions options() {
        ReadOptions.Builder options = ReadOptions.builder()
                .dateOrder(choice("dateOrder", dateOrder, ReadOptions.DateOrder.class))
                .decimalMark(choice("decimalMark", decimalMark, ReadOptions.DecimalMark.class))
                .missingDays(choice("missingDays", missingDays, ReadOptions.MissingDays.class))
                .encoding(Forms.isGiven(encoding) ? encoding : null)
                .sheet(Forms.isGiven(sheet) ? sheet : null)
                .knownAhead(Forms.isGiven(knownAhead) ? knownAhead : null)
                .windHeightM(Forms.isGiven(windHeight) ? Forms.required("windHeight", windHeight, Double.class) : null);
        if (Forms.isGiven(fileTimeZone)) {
            options.timeZone("", Forms.required("fileTimeZone", fileTimeZone, ZoneId.class));
        }
        pairs("column", column, options::column);
        pairs("task", task, options::task);
        return options.build();
    }

    private static <E extends Enum<E>> @Nullable E choice(String field, @Nullable String text, Class<E> type) {
        return text == null || text.isBlank()
                ? null
                : Forms.required(field, text.toUpperCase(Locale.ROOT).replace('-', '_'), type);
    }

    private static void pairs(String field, @Nullable List<String> given, BiConsumer<String, String> take) {
        for (String pair : Objects.requireNonNullElse(given, List.<String>of())) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                take.accept(parts[0].strip(), parts[1].strip());
            } else if (!pair.isBlank()) {
                throw new BadInputException(field, "'" + pair + "' has no '='", "Write NAME=VALUE");
            }
        }
    }
}
