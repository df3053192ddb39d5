package dev.leeway.formats.weather;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.Warnings;
import dev.leeway.formats.internal.JoinedTables;
import dev.leeway.formats.internal.Watcher;
import dev.leeway.formats.table.Table;
import dev.leeway.formats.values.Zones;
import dev.leeway.offshore.Reading;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedSet;
import org.jspecify.annotations.Nullable;

/** The tables of some files and zips, joined into one series with its wind at the hub. */
final class WeatherSeries {
    final Timeline timeline = new Timeline();
    final Warnings warnings;

    /** As recorded, at the height of the measurement. */
    final DoubleSummaryStatistics windMs = new DoubleSummaryStatistics();

    final DoubleSummaryStatistics waveM = new DoubleSummaryStatistics();
    final List<String> defects = new ArrayList<>();
    final JoinedTables tables = new JoinedTables();
    Instant first = Instant.MAX;
    Instant last = Instant.MIN;
    String windPassedOver = "";
    String wavesPassedOver = "";

    private final double hubHeightM;
    private final SequencedSet<String> files = new LinkedHashSet<>();
    private final SequencedSet<String> withoutZone = new LinkedHashSet<>();
    /** Only where the series is read in UTC, in place of the assumed zone. */
    private final @Nullable ClockChanges changes;

    private boolean hourly;

    private WeatherSeries(List<Source> sources, ReadOptions options, double hubHeightM, @Nullable ZoneId doubted) {
        this.hubHeightM = hubHeightM;
        changes = doubted == null ? null : new ClockChanges(doubted);
        warnings = Table.forEachPart(sources, options, WeatherFile.FIELDS, WeatherFiles::hasWindOrWaves, this::add);
    }

    /** Times without a zone are in the assumed one, unless they run evenly through its clock changes. Then they are UTC. */
    static WeatherSeries read(List<Source> sources, ReadOptions options, double hubHeightM) {
        try {
            return new WeatherSeries(sources, options, hubHeightM, null);
        } catch (BadInputException refusal) {
            ZoneId assumed = options.assumedZone();
            if (assumed.getRules().isFixedOffset() || options.timeZoneOfAll().isPresent()) {
                throw refusal;
            }
            Optional.ofNullable(Watcher.current()).ifPresent(Watcher::startAgain);
            var series = new WeatherSeries(sources, options.assuming(ZoneOffset.UTC), hubHeightM, assumed);
            if (!Objects.requireNonNull(series.changes).areIgnored()) {
                throw refusal;
            }
            series.warnings.add(series.filesWithoutZone() + ": no zone is stated, and the times run evenly through both"
                    + " clock changes of " + Zones.name(assumed) + ", so they are not local. They were read in UTC."
                    + " To confirm or change that, give --time-zone UTC or an offset such as --time-zone +01:00.");
            return series;
        }
    }

    private void add(Table table) {
        String name = table.source().name();
        var file = new WeatherFile(table, hubHeightM);
        boolean later = !files.add(name);
        if (later && (!file.hasColumns() || (hourly && file.isDaily()))) {
            table.warn("the table from line " + table.headerRow().line()
                    + " has no hourly wind or waves, and was left out");
            return;
        }
        file.read();
        hourly = !file.isDaily();
        file.defect().ifPresent(defect -> {
            defects.add(name + ": " + defect);
            table.warn(defect);
        });
        if (file.assumedZone()) {
            withoutZone.add(name);
            if (changes != null) {
                changes.note(file.timeline());
            }
        }
        file.readingsAt(hubHeightM).forEach(reading -> join(table, reading));
        tally(table, file);
    }

    private void join(Table table, Reading reading) {
        if (!timeline.add(
                reading.time(),
                Objects.requireNonNullElse(reading.windMs(), Double.NaN),
                Objects.requireNonNullElse(reading.waveM(), Double.NaN))) {
            String name = table.source().name();
            table.warnings()
                    .count(
                            "overlap " + name,
                            () -> name + ": an earlier file has other values for " + reading.time()
                                    + ", so they were averaged.");
        }
    }

    private void tally(Table table, WeatherFile file) {
        tables.add(table, file.rows());
        windMs.combine(file.windMs());
        waveM.combine(file.waveM());
        windPassedOver = windPassedOver.isEmpty() ? file.windPassedOver() : windPassedOver;
        wavesPassedOver = wavesPassedOver.isEmpty() ? file.wavesPassedOver() : wavesPassedOver;
        SequencedSet<Instant> times = file.timeline().times();
        if (!times.isEmpty()) {
            first = times.getFirst().isBefore(first) ? times.getFirst() : first;
            last = times.getLast().isAfter(last) ? times.getLast() : last;
        }
    }

    /** One table must have values for each of its columns. Of several, one that has any is enough. */
    void refuseIfUnusable(String remedy) {
        if (defects.size() == tables.count()) {
            throw new BadInputException(defects.getFirst() + ". " + remedy + ".");
        }
    }

    void warnOfZones(ReadOptions options) {
        if (changes != null) {
            return;
        }
        String zone = Zones.name(options.assumedZone());
        if (!withoutZone.isEmpty() && withoutZone.size() < files.size()) {
            warnings.add(withoutZone.getFirst() + ": unlike the other files it states no zone, so it was read in "
                    + zone + ". If that is wrong, give --time-zone FILE=ZONE.");
        } else if (!withoutZone.isEmpty()) {
            warnings.add(filesWithoutZone() + ": no zone is stated, so times were read in " + zone
                    + ". To confirm or change that, give --time-zone ZONE.");
        }
    }

    private String filesWithoutZone() {
        if (withoutZone.size() == 1) {
            return withoutZone.getFirst();
        }
        return withoutZone.getFirst()
                + (withoutZone.size() == files.size() ? " and the other weather files" : " and others like it");
    }
}
