package dev.leeway.formats.table;

import dev.leeway.formats.Words;
import dev.leeway.formats.internal.Layout;
import dev.leeway.formats.values.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Looks for a header among the lines at the top. It is the one that names the most wanted fields; among equals, one with
 * data right under it, then, if the names settle little, the widest, then the first.
 *
 * @param inParts whether a later header starts a part of its own, so that the first must be taken
 */
record HeaderSearch(Collection<Field> fields, Collection<String> chosenHeaders, List<Layout> layouts, boolean inParts) {
    private static final int LINES_SEARCHED = 100;
    private static final int CHARACTERS_SEARCHED = 100_000;
    private static final int MOST_ROWS_OF_UNITS = 3;
    private static final Predicate<String> UNIT = Pattern.compile(
                    "(?i)[(\\[]?(m ?/? ?s(\\*\\*|\\^)?(-1)?|km/h|kn|kts?|knots|mph|m|cm|ft|feet|[km]?w|pcs|kg|\\p{Sc}"
                            + "|met(er|re)s?( ?(/|per) ?s(econd)?)?|deg(rees?)?(_\\w+)?|.{1,5}/[km]wh|(?-i:TS))[)\\]]?")
            .asMatchPredicate();
    /** What a logger says of how it made each column. */
    private static final Predicate<String> STATISTIC =
            Pattern.compile("(?i)avg|mean|smp|max|min|std|tot|wvc|tmx|tmn").asMatchPredicate();

    private static final Set<String> MEASURE = Set.of("unit", "measure", "unitofmeasure", "uom");
    private static final Set<String> HEIGHT = Set.of("height", "heightm", "heights", "hohe");

    Optional<Header> in(Grid grid, long firstLine) {
        List<Line> top = top(grid, firstLine);
        List<String> chosen = chosenHeaders.stream().map(Words::key).toList();
        List<Header> candidates = IntStream.range(0, top.size())
                .mapToObj(index -> at(grid, top, index, chosen))
                .filter(header -> !(Header.isSpaced(grid)
                        && header.line().cells().stream().anyMatch(HeaderSearch::hasSeparator)))
                .toList();
        return candidates.stream()
                .min(Header.LIKELIEST_FIRST)
                .map(best -> candidates.stream()
                        .filter(earlier -> inParts && headsAnEarlierPart(earlier, best))
                        .findFirst()
                        .orElse(best));
    }

    private static boolean headsAnEarlierPart(Header earlier, Header best) {
        return earlier.lastLine() < best.line().number()
                && earlier.fits()
                && earlier.recognised() > 1
                && !Header.isData(earlier.line())
                && earlier.sharesNamesWith(best.line());
    }

    private static List<Line> top(Grid grid, long firstLine) {
        List<Line> lines = new ArrayList<>();
        long[] characters = {0};
        grid.peek(firstLine, line -> {
            lines.add(line);
            line.cells().forEach(cell -> characters[0] += cell.length() + 1);
            return lines.size() < LINES_SEARCHED && (characters[0] < CHARACTERS_SEARCHED || lines.size() < 3);
        });
        return lines;
    }

    private Header at(Grid grid, List<Line> top, int index, List<String> chosen) {
        Line line = top.get(index);
        List<Line> units = unitsUnder(top, index);
        int last = index + units.size();
        List<Column> columns = QualifiedNames.resolved(
                IntStream.range(0, line.cells().size())
                        .mapToObj(i -> Column.of(i, line.cell(i), note(units, i)))
                        .toList(),
                UNIT);
        boolean overData = line.filled() > 1 && last + 1 < top.size() && Header.isData(top.get(last + 1));
        // Any sentence splits at its spaces, so a title must not pass for a header.
        boolean aligned = overData && top.get(last + 1).cells().size() >= columns.size() - 1;
        boolean possible = line.filled() > 1 && (!Header.isSpaced(grid) || aligned || last + 1 == top.size());
        var header = new Header(grid, top, line, top.get(last).number(), columns, 0, aligned);
        if (!possible) {
            return header;
        }
        Set<String> keys = header.keys();
        long recognised = fields.stream()
                        .filter(field -> columns.stream().anyMatch(field::matches))
                        .count()
                + chosen.stream().distinct().filter(keys::contains).count()
                + layouts.stream()
                        .filter(layout -> keys.containsAll(layout.header()) && header.has(layout))
                        .mapToInt(layout -> layout.header().size())
                        .max()
                        .orElse(0);
        return new Header(grid, top, line, header.lastLine(), columns, (int) recognised, aligned);
    }

    private static List<Line> unitsUnder(List<Line> top, int index) {
        List<Line> units = new ArrayList<>();
        for (Line line : top.subList(index + 1, Math.min(top.size(), index + 1 + MOST_ROWS_OF_UNITS))) {
            boolean statistics = !units.isEmpty() && line.cells().stream().allMatch(STATISTIC.or(String::isEmpty));
            if ((!statistics && !isUnits(line) && !isHeights(line)) || hasOwnMeasure(top.get(index), line)) {
                break;
            }
            units.add(line);
        }
        return units;
    }

    /** Under a header such as "unit", a kg is what the row's item is measured in. */
    private static boolean hasOwnMeasure(Line header, Line line) {
        return IntStream.range(0, header.cells().size())
                .anyMatch(i -> line.cell(i).matches("\\p{L}+")
                        && UNIT.test(line.cell(i))
                        && MEASURE.contains(Words.key(header.cell(i))));
    }

    private static String note(List<Line> units, int column) {
        return units.stream()
                .map(line -> isHeights(line) ? height(line.cell(column)) : line.cell(column))
                .collect(Collectors.joining(" "))
                .strip();
    }

    private static String height(String cell) {
        return Numbers.isNumber(cell) ? cell + " m" : "";
    }

    private static boolean isHeights(Line line) {
        return line.cell(0).length() < "height above".length()
                && HEIGHT.contains(Words.key(line.cell(0)))
                && line.filled() > 1
                && line.cells().stream().skip(1).allMatch(cell -> cell.isEmpty() || Numbers.isNumber(cell));
    }

    private static boolean isUnits(Line line) {
        return ((line.filled() > 1 && line.cells().stream().anyMatch(UNIT))
                        || line.cells().stream().allMatch(UNIT.or(Words::meansNothing)))
                // CF files give "1" as the unit of a ratio.
                && line.cells().stream().noneMatch(cell -> !cell.equals("1") && Header.isValue(cell))
                && (!line.cells().contains("1")
                        || line.cells().stream().filter(UNIT).count() > 1);
    }

    private static boolean hasSeparator(String cell) {
        return cell.chars().anyMatch(c -> ",;\t|".indexOf(c) >= 0);
    }
}
