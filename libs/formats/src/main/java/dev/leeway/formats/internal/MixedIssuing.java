package dev.leeway.formats.internal;

import dev.leeway.formats.Words;
import dev.leeway.formats.yaml.YamlMap;
import dev.leeway.formats.yaml.YamlValue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An {@code issuing} with a share, such as {lifo: 0.4} or "fifo 60%", is the field {@code lifoShare}. */
public final class MixedIssuing {
    private static final String ISSUING = "issuing";
    private static final String SHARE = "lifoShare";
    private static final Pattern RULE_FIRST = Pattern.compile("(?i)\\{? *([lf]ifo)[ :=]+([-\\d.,]+ ?%?) *}?");
    private static final Pattern RULE_LAST = Pattern.compile("(?i)([-\\d.,]+ ?%?) *([lf]ifo)");

    private MixedIssuing() {}

    /** Among an item's cells by their columns. */
    public static void resolve(Map<String, Cell> cells) {
        Cell issuing = cells.get(ISSUING);
        if (issuing == null) {
            return;
        }
        lifoShare(issuing).ifPresent(share -> {
            cells.remove(ISSUING);
            if (cells.put(SHARE, new Share(issuing, share)) != null) {
                throw issuing.fault("it has a share, and so has lifoShare", "Keep one of them");
            }
        });
    }

    private static Optional<BigDecimal> lifoShare(Cell cell) {
        if (cell instanceof Cell.InYaml(YamlValue value) && value.isMapping()) {
            YamlMap shares = value.mapping("lifo", "fifo");
            List<BigDecimal> given = List.of("lifo", "fifo").stream()
                    .flatMap(rule -> shares.find(rule).map(each -> share(cell, rule, each.text())).stream())
                    .toList();
            if (given.isEmpty() || given.getFirst().compareTo(given.getLast()) != 0) {
                throw cell.fault("its shares do not add up to all customers", "Give one, such as {lifo: 0.4}");
            }
            return Optional.of(given.getFirst());
        }
        Matcher first = RULE_FIRST.matcher(cell.text());
        Matcher last = RULE_LAST.matcher(cell.text());
        return first.matches()
                ? Optional.of(share(cell, first.group(1), first.group(2)))
                : last.matches() ? Optional.of(share(cell, last.group(2), last.group(1))) : Optional.empty();
    }

    private static BigDecimal share(Cell cell, String rule, String text) {
        BigDecimal share = BigDecimal.valueOf(cell.checked(() -> Parts.parse(Words.clean(text))));
        return rule.equalsIgnoreCase("lifo") ? share : BigDecimal.ONE.subtract(share);
    }

    private record Share(Cell written, BigDecimal value) implements Cell {
        @Override
        public String text() {
            return value.toPlainString();
        }

        @Override
        public double number() {
            return value.doubleValue();
        }

        @Override
        public double part() {
            return number();
        }

        @Override
        public List<Cell> list() {
            return List.of(this);
        }

        @Override
        public <T> T checked(Supplier<T> step) {
            return written.checked(step);
        }

        @Override
        public String place() {
            return written.place();
        }
    }
}
