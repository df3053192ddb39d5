package dev.leeway.cli.files;

import java.time.LocalDate;
import picocli.CommandLine.ITypeConverter;

/** A date on the command line, such as 2014-11-08. */
public final class DateConverter implements ITypeConverter<LocalDate> {
    @Override
    public LocalDate convert(String text) {
        return TimeConverter.moment(text, "2014-11-08").local().toLocalDate();
    }
}
