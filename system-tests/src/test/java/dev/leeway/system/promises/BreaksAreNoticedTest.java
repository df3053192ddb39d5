package dev.leeway.system.promises;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.leeway.core.Default;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Each check of compatibility must fail on a break, and pass an addition. A row without a complaint must pass. */
class BreaksAreNoticedTest {
    private static final String LIBRARY = """
            package shop;
            public class Shop {
                public static final int MOST = 3;
                public Shop() {}
                public java.util.List<String> names(int most) { return null; }
                void hidden() {}
                public interface Till { void ring(); }
                public record Sale(int units) {}
                public enum Day { MON, TUE }
            }
            """;
    private static final String ROUTES = """
            paths:
              /sales:
                post:
                  parameters: [{name: by, schema: {type: string}}]
                  requestBody: {content: {application/json: {schema: {properties: {units: {type: integer}}}}}}
                  responses: {'200': {content: {application/json: {schema: {$ref: '#/Receipt'}}}}}
            Receipt: {type: object, properties: {lines: {type: array, items: {properties: {cost: {type: number}}}}}}
            """;
    private static final String EVENTS = """
            channels: {sales: {address: sales, messages: {sale: {$ref: '#/sale'}}}}
            sale: {name: sale, payload: {required: [units], properties: {units: {type: number}, kind: {enum: [A, B]}}}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            names(int most)      | names(long most)                      | Shop#names(int) is gone
            List<String> names   | List<Integer> names                   | Shop#names(int) has lost
            public java.util     | protected java.util                   | now demands subclass
            public java.util     | public static java.util               | has lost instance
            most) {              | most) throws Exception {              | now demands catch=Exception
            public class         | public final class                    | shop.Shop has lost extensible
            public Shop()        | Shop()                                | Shop#new() is gone
            int MOST             | long MOST                             | Shop#MOST has lost I
            void ring();         | void ring(); void open();             | now demands implement=open()
            Sale(int units) {}   | Sale(int units, int price) {}         | Sale#new(int) is gone
            MON, TUE             | MON                                   | Day#TUE is gone
            public interface     | interface                             | Shop$Till is gone
            package shop;        | package shop.internal;                | shop.Shop is gone
            void ring();         | void ring(); default void open() {}   |
            Sale(int units) {}   | Sale(int units, int price) { public Sale(int units) { this(units, 0); } } |
            MON, TUE             | MON, TUE, WED                         |
            void hidden() {}     | public void shown() {}                |
            """)
    void inALibrary(String from, String to, String complaint) throws IOException {
        assertBreaks(compiled("before", LIBRARY), compiled("after", changed(LIBRARY, from, to)), complaint);
    }

    @Test
    void aPackageNamedInternalPromisesNothing() throws IOException {
        assertThat(compiled("inner", changed(LIBRARY, "shop;", "shop.internal.till;"))
                        .things())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /sales                 | /sold                                | POST /sales is gone
            name: by,              | name: who,                           | has lost by:string
            name: by,              | name: by, required: true,            | now demands by
            {units: {type: integer}} | {units: {type: string}}            | takes has lost units:integer
            {properties: {units    | {required: [units], properties: {units | takes now demands units
            cost:                  | price:                               | gives lines[] has lost cost:number
            200                    | 201                                  | has lost gives=200
            parameters: [          | parameters: [{name: check},          |
            cost:                  | tax: {type: number}, cost:           |
            Receipt                | Answer                               |
            """)
    void inARoute(String from, String to, String complaint) throws IOException {
        assertBreaks(Documents.routes(yaml(ROUTES)), Documents.routes(yaml(changed(ROUTES, from, to))), complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            address: sales | address: tills            | topic sales is gone
            name: sale     | name: sold                | topic sales has lost sale
            type: number   | type: string              | has lost units:number
            [A, B]         | [A]                       | has lost kind=B
            [units]        | [units, kind]             | now demands kind
            [units]        | []                        |
            kind:          | note: {type: string}, kind: |
            """)
    void inAnEvent(String from, String to, String complaint) throws IOException {
        assertBreaks(Documents.events(yaml(EVENTS)), Documents.events(yaml(changed(EVENTS, from, to))), complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cost: 1.5  | price: 1.5           | items[] has lost cost:number
            cost: 1.5  | cost: dear           | has lost cost:number
            units: 2   | units: 2.0           | has lost units:integer
            note: null | remark: null         | has lost note
            note: null | note: late, tax: 0.2 |
            """)
    void inACommandsJson(String from, String to, String complaint) throws IOException {
        String printed = "{units: 2, note: null, items: [{cost: 1.5}]}";
        var before = new Listing();
        var after = new Listing();
        JsonOutputs.addFields("plan", yaml(printed), before);
        JsonOutputs.addFields("plan", yaml(changed(printed, from, to)), after);
        assertBreaks(before, after, complaint);
    }

    @Command(name = "plan")
    static final class Released {
        @Option(names = "--runs")
        int runs;

        @Option(names = "--date")
        String date;

        @Option(names = "--gap")
        double gap;

        @Option(names = "--json")
        boolean json;
    }

    @Command(name = "plan")
    static final class Widened {
        @Option(names = {"--draws", "--runs"})
        double runs;

        @Option(names = "--date")
        String date;

        @Option(names = "--gap")
        String gap;

        @Option(names = "--json")
        boolean json;

        @Parameters(arity = "0..1")
        String folder;
    }

    @Command(name = "plan")
    static final class Broken {
        @Option(names = "--date", required = true)
        String date;

        @Option(names = "--gap")
        int gap;

        @Option(names = "--json")
        String json;
    }

    @Test
    void inACommandsOptions() {
        Listing released = CommandOptions.of(Released.class);

        assertBreaks(released, CommandOptions.of(Widened.class), null);
        assertThat(released.breaksIn(CommandOptions.of(Broken.class)))
                .containsExactly(
                        "plan now demands --date",
                        "plan --gap now demands whole",
                        "plan --json has lost bare",
                        "plan --runs is gone");
    }

    record Review(int quantity) {}

    record WiderReview(
            int quantity, @Nullable String by, @Default("1") int revision) {}

    record StricterReview(int quantity, int revision) {}

    @Test
    void inARequest() {
        assertBreaks(request(Review.class), request(WiderReview.class), null);
        assertBreaks(request(Review.class), request(StricterReview.class), "review now demands revision");
    }

    private static Listing request(Class<?> body) {
        var listing = new Listing();
        RequestBodies.add("review", body, listing);
        return listing;
    }

    private static void assertBreaks(Listing released, Listing today, String complaint) {
        List<String> breaks = Listing.parse(released.text()).breaksIn(today);
        if (complaint == null) {
            assertThat(breaks).isEmpty();
        } else {
            assertThat(breaks).anyMatch(each -> each.contains(complaint), complaint);
        }
    }

    private Listing compiled(String name, String source) throws IOException {
        Path classes = Files.createDirectories(folder.resolve(name));
        Path file = Files.writeString(classes.resolve("Shop.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                classes.toString(),
                                "-d",
                                classes.toString(),
                                file.toString()))
                .isZero();
        return JavaApi.of(List.of(classes));
    }

    private static String changed(String text, String from, String to) {
        assertThat(text).contains(from);
        return text.replace(from, to);
    }

    private static JsonNode yaml(String text) throws IOException {
        return new YAMLMapper().readTree(text);
    }
}
