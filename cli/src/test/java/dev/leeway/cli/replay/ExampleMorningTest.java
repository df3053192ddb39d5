package dev.leeway.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmSailing;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.farm.FarmFile;
import dev.leeway.offshore.Farm;
import dev.leeway.offshore.Fleet;
import dev.leeway.offshore.Policy;
import dev.leeway.offshore.Reading;
import dev.leeway.offshore.desk.SeasonTerms;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.weather.WeatherTerms;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExampleMorningTest {
    private static final Path FOLDER = Path.of(System.getProperty("leeway.root"), "examples/wind-farm");
    private static final Instant FILES_MORNING = Instant.parse("2026-06-08T07:00:00Z");

    private final Farm farm = FarmFile.read(
                    Source.of(FOLDER.resolve("farm.yaml")),
                    null,
                    ReadOptions.builder().build())
            .value();
    private final SeasonTerms terms =
            SeasonTerms.of(farm, Fleet.parse("harbour:ctv=1", farm), Policy.PRICED, FILES_MORNING, 730, List.of(), 0);

    private ExampleMorning at(Instant now) {
        return new ExampleMorning("morning", terms, WeatherTerms.of(farm, List.of(), FILES_MORNING), FOLDER, now);
    }

    private static List<Technician> crew(ExampleMorning morning) {
        return ((FarmSailing.CrewListed) morning.crewAndWork().getFirst().payload()).crew();
    }

    private static Reading forecastOf(ExampleMorning morning, Instant now, Instant hour) {
        return ((FarmInputs.Forecast)
                        morning.between(Instant.MIN, now).getFirst().payload())
                .readings().stream()
                        .filter(each -> each.time().equals(hour))
                        .findFirst()
                        .orElseThrow();
    }

    @Test
    void atAnyHourTheSameMorningIsAboutToStart() {
        Instant then = FILES_MORNING.minusSeconds(7200);
        ExampleMorning original = at(then);
        for (int hour = 0; hour < 24; hour++) {
            Instant now = Instant.parse("2031-03-30T00:41:00Z").plus(Duration.ofHours(hour));
            ExampleMorning morning = at(now);
            SeasonTerms season = ((FarmInputs.Registered) morning.registration().payload()).season();
            ZonedDateTime start = season.start().atZone(season.farm().timeZone());

            assertThat(start.toLocalTime()).isEqualTo(LocalTime.of(7, 0));
            assertThat(Duration.between(now, start)).isEqualTo(Duration.ofMinutes(79));
            assertThat(forecastOf(morning, now, season.start()).waveM())
                    .isEqualTo(forecastOf(original, then, FILES_MORNING).waveM());
            assertThat(onDuty(crew(morning), start))
                    .isNotEmpty()
                    .isEqualTo(onDuty(crew(original), FILES_MORNING.atZone(farm.timeZone())));
        }
    }

    private static List<String> onDuty(List<Technician> crew, ZonedDateTime start) {
        return crew.stream()
                .filter(who -> who.rotation() == null || who.rotation().isOn(start.toLocalDate()))
                .filter(who -> who.certificates().values().stream().noneMatch(start.toLocalDate()::isAfter))
                .map(Technician::name)
                .toList();
    }
}
