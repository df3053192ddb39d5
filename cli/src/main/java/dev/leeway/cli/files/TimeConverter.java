package dev.leeway.cli.files;

import dev.leeway.formats.ReadOptions.DateOrder;
import dev.leeway.formats.values.Moment;
import dev.leeway.formats.values.Moments;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Objects;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A time on the command line, such as 2017-01-01T07:00Z. Without an offset it is UTC. */
public final class TimeConverter implements ITypeConverter<Instant> {
    @Override
    public Instant convert(String text) {
        Moment moment = moment(text, "2017-01-01T07:00Z");
        return moment.local()
                .atZone(Objects.requireNonNullElse(moment.zone(), ZoneOffset.UTC))
                .toInstant();
    }

    /** A lone 01/02/2024 has no column to settle its order, so it is refused. */
    static Moment moment(String text, String example) {
        Moment moment =
                Moments.needsOrder(text) || !Moments.looksLikeDate(text) ? null : Moments.parse(text, DateOrder.YMD);
        if (moment == null) {
            throw new TypeConversionException(
                    "'" + text + "' is not a date with the year first. Write it as " + example + ".");
        }
        return moment;
    }
}
