package dev.leeway.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.leeway.events.Json;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Give --wind-height if it differs.                 | Give `windHeight` if it differs.
            Say which with --date-order dmy or --date-order mdy. | Say which with `dateOrder=dmy` or `dateOrder=mdy`.
            --fleet: 'pier' is no base.                       | fleet: 'pier' is no base.
            --from and --shifts: too long.                    | `from` and `shifts`: too long.
            give --time-zone FILE=ZONE.                       | give `fileTimeZone`.
            Name it with --time-zone, such as Europe/Berlin.  | Name it with `fileTimeZone`, such as Europe/Berlin.
            the rest with --task '*=reset'                    | the rest with `task=*=reset`
            (name its column with --column wave=HEADER)       | (name its column with `column=wave=HEADER`)
            raise --time-limit or --gap                       | raise `gap`
            '--from' is not a number.                         | '--from' is not a number.
            grace: PT1666H39M is out of range. Give a duration from PT0S to PT72H. | graceMinutes: 99999 min is out of range. Give a duration from 0 min to 4320 min.
            """)
    void namesTheFormsFields(String library, String api) {
        assertThat(Wording.forRefusal(library)).isEqualTo(api);
    }

    /** A library that learns a new option in a message fails here until the API has a field for it. */
    @Test
    void everyOptionThatALibraryNamesBecomesAField() throws IOException {
        List<String> fields = Stream.of(
                        ReadingForm.class,
                        ItemForm.class,
                        FarmForm.class,
                        BudgetQuestion.class,
                        ReplaysResource.FleetReplay.class,
                        StudiesResource.FleetQuestion.class)
                .flatMap(form -> Stream.of(form.getDeclaredFields()))
                .map(Field::getName)
                .toList();
        List<String> messages = librariesTextsWithOptions().stream()
                // The API has no such settings, so it never meets their refusals.
                .filter(text -> !List.of("--replan-days", "--time-limit", "--wind-exponent")
                                .contains(text)
                        && !text.contains("--options FILE")
                        && !text.contains("--library"))
                .map(Wording::forApi)
                .toList();

        assertThat(messages).hasSizeGreaterThan(30).noneMatch(text -> text.contains("--"));
        assertThat(messages.stream()
                        .flatMap(
                                text -> Pattern.compile("`(\\w+)").matcher(text).results())
                        .map(field -> field.group(1)))
                .isSubsetOf(fields);
    }

    @Test
    void rewordsTheMessagesOfAnyAnswerAndNothingElse() throws IOException {
        record Answer(String item, List<String> warnings, Object result) {}
        ObjectMapper mapper = Json.configure(new ObjectMapper());
        new WordedAnswers().customize(mapper);
        var result = Json.tree(Map.of("entries", List.of(Map.of("note", "Use --method par"))));

        assertThat(mapper.writeValueAsString(new Answer("a --sheet", List.of("give --sheet"), result)))
                .isEqualTo("""
                        {"item":"a --sheet","warnings":["give `sheet`"],"result":{"entries":[{"note":"Use `method=par`"}]}}""");
    }

    private static List<String> librariesTextsWithOptions() throws IOException {
        var literal = Pattern.compile("\"((?:[^\"\\\\\\n]|\\\\.)*+)\"");
        var option = Pattern.compile("(^|[ (])--[a-z]");
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("leeway.root"), "libs"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*/src/main/.*\\.java"))
                    .toList()) {
                literal.matcher(Files.readString(file))
                        .results()
                        .map(found -> found.group(1))
                        .filter(text -> option.matcher(text).find())
                        .forEach(texts::add);
            }
        }
        return texts;
    }
}
