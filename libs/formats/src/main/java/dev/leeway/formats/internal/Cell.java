package dev.leeway.formats.internal;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Words;
import dev.leeway.formats.table.Column;
import dev.leeway.formats.table.Row;
import dev.leeway.formats.values.Moments;
import dev.leeway.formats.values.Numbers;
import dev.leeway.formats.values.Shares;
import dev.leeway.formats.yaml.YamlValue;
import dev.leeway.inventory.internal.ItemField;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A value in an item file, a spreadsheet or a form, so that each field is read by one piece of code. */
public interface Cell {
    String text();

    double number();

    /** A single value counts as a list of one. */
    List<Cell> list();

    /** Runs a step, and puts this value's place before any complaint. */
    <T> T checked(Supplier<T> step);

    default BadInputException fault(String problem, String remedy) {
        return new BadInputException(place(), problem, remedy);
    }

    String place();

    /** The value of one of an item's terms, in the type that its kind says. */
    default Object as(ItemField field) {
        return switch (field.kind()) {
            case WHOLE ->
                (int) within(
                        field,
                        whole(Objects.requireNonNullElse(field.least(), 0.0).intValue()));
            case NUMBER, MONEY -> within(field, Double.valueOf(0).equals(field.least()) ? amount() : number());
            case SHARE -> field.most() == null ? share() : part();
            case CHOICE -> oneOf(field.choices().keySet().toArray(String[]::new));
            case WEEKDAYS -> weekdays();
            case DAYS -> list().stream().map(Cell::weekdayOrDate).toList();
            case TEXT -> text().strip();
            case DATE -> YearlyDays.parse(text()).orElseGet(() -> date().toString());
        };
    }

    private double within(ItemField field, double value) {
        return checked(() -> {
            field.check(value);
            return value;
        });
    }

    private List<DayOfWeek> weekdays() {
        List<Cell> days = list();
        if (days.isEmpty()) {
            throw fault("no day is listed", "List weekdays, or leave it out for every day");
        }
        return days.stream().map(Cell::weekday).toList();
    }

    private Object weekdayOrDate() {
        return text().matches(".*\\d\\d.*") ? date() : weekday();
    }

    private DayOfWeek weekday() {
        return Weekdays.named(text())
                .orElseThrow(() -> fault(
                        Words.quote(text()) + " is not a weekday",
                        "List days such as [mon, thu], or their numbers from 1 for Monday to 7"));
    }

    default int whole(int least) {
        double value = number();
        if (value != (int) value || value < least) {
            throw fault(
                    Words.quote(text()) + " is not a whole number of at least " + least, "Correct it, or leave it out");
        }
        return (int) value;
    }

    default double amount() {
        if (number() < 0) {
            throw fault(Words.quote(text()) + " is negative", "Give 0 or more");
        }
        return number();
    }

    default List<Double> amounts() {
        return list().stream().map(Cell::amount).toList();
    }

    /** Without a column to settle its order, a date must have only one reading. */
    default LocalDate date() {
        List<LocalDate> readings = Stream.of(ReadOptions.DateOrder.values())
                .flatMap(order -> Stream.ofNullable(Moments.parse(text(), order)))
                .map(moment -> moment.local().toLocalDate())
                .distinct()
                .toList();
        if (readings.size() != 1) {
            throw fault(
                    Words.quote(text()) + (readings.isEmpty() ? " is not a date" : " could be more than one date"),
                    "Write it as 2025-12-25");
        }
        LocalDate date = readings.getFirst();
        Weekdays.BeforeDate.in(text())
                .filter(parts -> parts.isAnotherDayThan(date))
                .ifPresent(parts -> {
                    throw fault(
                            Words.quote(text()) + " names another weekday than that date's",
                            "For both, write [" + parts.word() + ", " + date + "]");
                });
        return date;
    }

    default double share() {
        return checked(() -> Shares.parse(text()));
    }

    /** A share that may also be nothing or all. */
    default double part() {
        return checked(() -> Parts.parse(text()));
    }

    /** One of these words, in any letter case. */
    default String oneOf(String... words) {
        return Words.choice(text(), List.of(words))
                .orElseThrow(() -> fault(Words.quote(text()) + " is unknown", Closest.remedy(text(), List.of(words))));
    }

    record InYaml(YamlValue value) implements Cell {
        @Override
        public String text() {
            return value.text();
        }

        @Override
        public double number() {
            return value.number();
        }

        @Override
        public List<Cell> list() {
            return value.isList() ? value.list().stream().<Cell>map(InYaml::new).toList() : List.of(this);
        }

        @Override
        public <T> T checked(Supplier<T> step) {
            return value.checked(step);
        }

        @Override
        public String place() {
            return value.place();
        }
    }

    /** A whole cell, or one word of a cell that holds a list. */
    record InTable(Row row, Column column, String text) implements Cell {
        private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;|\\[\\]]+");
        private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[\\s;|\\[\\]]+|,(?!\\d)|(?<!\\d),");

        @Override
        public double number() {
            return row.number(column, text);
        }

        @Override
        public LocalDate date() {
            return text.equals(row.text(column)) ? row.date(column) : Cell.super.date();
        }

        /** A list may pass for one date: "sun 2026-12-25" with a weekday, and "2026-12-25 7" with an hour. */
        @Override
        public List<Cell> list() {
            if (!Moments.isBareDate(text) && !(Moments.looksLikeDate(text) && text.contains(":"))) {
                return words(BETWEEN_WORDS);
            }
            Weekdays.BeforeDate parts = Weekdays.BeforeDate.in(text).orElse(null);
            if (parts != null && parts.isAnotherDayThan(date())) {
                return List.of(new InTable(row, column, parts.word()), new InTable(row, column, date().toString()));
            }
            if (parts != null) {
                row.warn(
                        "weekday",
                        () -> Words.quote(text) + " was read as one date. For a weekday as well, put it after the date,"
                                + " behind a semicolon");
            }
            return List.of(this);
        }

        /** A comma between digits, or a space before three of them, may part two entries or stand inside one. */
        @Override
        public List<Double> amounts() {
            List<Cell> words = words(BETWEEN_NUMBERS);
            for (Cell word : words) {
                if (word.text().contains(",") && !word.text().contains(".") && !row.hasCommasInNumbers()) {
                    throw fault(
                            Words.quote(word.text()) + " could be one number or several",
                            "Put spaces between several; for one, give --decimal-mark point or --decimal-mark comma");
                }
            }
            if (words.size() > 1 && row.hasCommasInNumbers() && Numbers.isNumber(text)) {
                row.warn(
                        "spaced",
                        () -> Words.quote(text) + " was read as " + words.size()
                                + " numbers. If it is one, close the gap");
            }
            return words.stream().map(Cell::amount).toList();
        }

        private List<Cell> words(Pattern gap) {
            return gap.splitAsStream(text)
                    .filter(word -> !word.isEmpty())
                    .<Cell>map(word -> new InTable(row, column, word))
                    .toList();
        }

        @Override
        public <T> T checked(Supplier<T> step) {
            try {
                return step.get();
            } catch (BadInputException e) {
                throw String.valueOf(e.getMessage()).startsWith(row.place()) ? e : e.at(place());
            }
        }

        @Override
        public String place() {
            return row.place() + ", " + column.label();
        }
    }
}
