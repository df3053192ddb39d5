package dev.leeway.formats.farm;

import static dev.leeway.formats.farm.SailingSamples.FARM;
import static dev.leeway.formats.farm.SailingSamples.at;
import static dev.leeway.formats.farm.SailingSamples.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.Loaded;
import dev.leeway.formats.ReadOptions;
import dev.leeway.formats.Source;
import dev.leeway.formats.check.FileKind;
import dev.leeway.offshore.sailing.Technician;
import dev.leeway.offshore.sailing.Technician.Absence;
import dev.leeway.offshore.sailing.Technician.Rotation;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrewFileTest {
    private static final String FULL = """
            name,base,skills,rotation,first day,absent,HV cert expiry,Medical expires,expires,hours,nights
            Ada,Harbour,HV; rescue until 2026-07-01,14/14,2026-06-01,"2026-06-08; 2026-06-10 to 2026-06-12 (course, Esbjerg)",2027-01-31,2026-12-31,never,10,no
            Bo,estuary,Blade repair (2028-02-01),2/3 weeks from 2026-05-04,,2026-06-08 07:00-12:00,,never,2026-09-30,,yes
            """;

    private static Loaded<List<Technician>> read(String text) {
        return CrewFile.read(file("crew.csv", text), ReadOptions.DEFAULT, FARM);
    }

    private static Absence away(String from, String until, String reason) {
        return new Absence(at(from), at(until), reason);
    }

    @Test
    void everyColumnIsReadOnTheFarmsClock() {
        Loaded<List<Technician>> loaded = read(FULL);

        assertThat(loaded.warnings()).isEmpty();
        assertThat(loaded.value())
                .containsExactly(
                        new Technician(
                                "Ada",
                                "harbour",
                                List.of("hv", "rescue"),
                                new Rotation(14, 14, LocalDate.of(2026, 6, 1)),
                                List.of(
                                        away("2026-06-08T00:00", "2026-06-09T00:00", ""),
                                        away("2026-06-10T00:00", "2026-06-13T00:00", "course, Esbjerg")),
                                Map.of(
                                        "hv",
                                        LocalDate.of(2027, 1, 31),
                                        "rescue",
                                        LocalDate.of(2026, 7, 1),
                                        "medical",
                                        LocalDate.of(2026, 12, 31)),
                                10.0,
                                false),
                        new Technician(
                                "Bo",
                                "estuary",
                                List.of("blade-repair"),
                                new Rotation(14, 21, LocalDate.of(2026, 5, 4)),
                                List.of(away("2026-06-08T07:00", "2026-06-08T12:00", "")),
                                Map.of(
                                        "blade-repair",
                                        LocalDate.of(2028, 2, 1),
                                        "certificate",
                                        LocalDate.of(2026, 9, 30)),
                                null,
                                true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void anExportReadsBack(String ending) throws IOException {
        List<Technician> crew = read(FULL).value();
        Source export = SailingSamples.written(CrewFile.table(crew, FARM), ending);

        assertThat(CrewFile.read(export, ReadOptions.DEFAULT, FARM)).isEqualTo(new Loaded<>(crew, List.of()));
        assertThat(FileKind.of(export, ReadOptions.DEFAULT)).isEqualTo(FileKind.CREW);
    }

    @Test
    void aTrainingMatrixWithPairsOfDatesIsRead() {
        Technician ada = read("""
                First name,Last name,Home port,HV,Rescue,Leave from,Leave to,Off,Shift
                Ada,Berg,harbour,x,,06/08/2026,06/19/2026,"07/01/2026 - 07/02/2026, 07/04/2026",night
                """).value().getFirst();

        assertThat(ada.name()).isEqualTo("Ada Berg");
        assertThat(ada.skills()).containsExactly("hv");
        assertThat(ada.nights()).isTrue();
        assertThat(ada.absences())
                .containsExactly(
                        away("2026-07-01T00:00", "2026-07-03T00:00", ""),
                        away("2026-07-04T00:00", "2026-07-05T00:00", ""),
                        away("2026-06-08T00:00", "2026-06-20T00:00", "leave"));
    }

    @Test
    void nothingThatCouldKeepSomeoneAshoreIsPassedOverInSilence() {
        Loaded<List<Technician>> loaded = read("""
                name,base,skills,phone,Sea survival,medical expires,hv expires,status
                Ada,harbour,rescu,123,2020-01-01,,2020-01-01,active
                Bo,harbour,hv,456,,2027-01-01,2027-01-01,sick
                """);

        assertThat(loaded.value()).containsExactly(Technician.of("Ada", "harbour", List.of("rescu")));
        assertThat(loaded.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("Ada has no date in column 'medical expires'"),
                        warning -> assertThat(warning)
                                .contains("Ada has a date in column 'hv expires', but not the skill"),
                        warning -> assertThat(warning).contains("Bo was left off the list"),
                        warning -> assertThat(warning).contains("column 'Sea survival' was not read"),
                        warning -> assertThat(warning).contains("the farm's tasks need 'rescue'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            skills      | ADA,harbour,hv                       | 'ADA' is also on line 2
            skills      | Bo,harbor,hv                         | The closest is 'harbour'
            skills      | Bo,harbour,hv (expired)              | but not on which day
            skills      | Bo,harbour,hv 03/2027                | but not on which day
            skills      | Bo,harbour,hv until 01/03/2027       | could be day-first or month-first
            rotation    | Bo,harbour,14/14                     | has no first day
            rotation    | Bo,harbour,2026-07-07                | is not a rotation
            absent      | Bo,harbour,yes                       | is neither a day nor a period
            absent      | Bo,harbour,2026-06-08 09:00          | is neither a day nor a period
            absent      | Bo,harbour,2026-06-08 to 2026-06-01  | before it starts
            expires     | Bo,harbour,expired                   | is not a date
            hours       | Bo,harbour,40                        | Give 1 to 24 a shift
            """)
    void aMistakeIsNamedWithItsLine(String column, String row, String message) {
        assertThatThrownBy(() -> read("name,base," + column + "\nAda,harbour,\n" + row))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("crew.csv, line 3", message);
    }

    @Test
    void aMedicalsDatesHoldForEveryoneThoughSomeoneListsItAsASkill() {
        assertThat(read("name,base,skills,medical expires\nAda,harbour,medical,2027-01-01\nBo,harbour,hv,2020-01-01\n")
                        .value()
                        .getLast()
                        .certificates())
                .containsEntry("medical", LocalDate.of(2020, 1, 1));
    }
}
