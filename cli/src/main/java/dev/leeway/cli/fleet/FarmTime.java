package dev.leeway.cli.fleet;

import dev.leeway.cli.files.TimeConverter;
import dev.leeway.formats.ReadOptions.DateOrder;
import dev.leeway.formats.values.Moment;
import dev.leeway.formats.values.Moments;
import dev.leeway.offshore.Farm;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Objects;
import picocli.CommandLine.ITypeConverter;

/** A time on the command line. Without an offset it is by the farm's clock. */
record FarmTime(Moment written) {
    static final class Converter implements ITypeConverter<FarmTime> {
        @Override
        public FarmTime convert(String text) {
            // Refuses what is not a time, in the same words as every other command.
            new TimeConverter().convert(text);
            return new FarmTime(Objects.requireNonNull(Moments.parse(text, DateOrder.YMD)));
        }
    }

    /** A date alone means that day's first shift. */
    Instant on(Farm farm) {
        LocalDateTime local = written.local();
        ZoneId zone = written.zone();
        if (zone == null && local.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            local = local.with(farm.shifts().firstStart());
        }
        return local.atZone(zone == null ? farm.timeZone() : zone).toInstant();
    }
}
