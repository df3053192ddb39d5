package dev.leeway.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import dev.leeway.events.Topic;
import dev.leeway.messaging.client.Lag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String[] PLAIN =
            packages("core", "inventory", "offshore", "simulation", "planning", "formats", "events");
    private static final List<String> SERVICES =
            List.of("demand", "weather", "scheduler", "optimiser", "worker", "dashboard");
    private static final Pattern CLOCK_OR_CHANCE = Pattern.compile(String.join(
            "|",
            "java\\.time\\.\\w+\\.(now|system\\w*|tick\\w+)\\(.*",
            "java\\.lang\\.System\\.(currentTimeMillis|nanoTime)\\(\\)",
            "java\\.util\\.(Date|GregorianCalendar|Random|SplittableRandom)\\.<init>\\(\\)",
            "java\\.util\\.Calendar\\.getInstance.*",
            "java\\.lang\\.(Strict)?Math\\.random\\(\\)",
            "java\\.util\\.UUID\\.randomUUID\\(\\)",
            "java\\.util\\.Collections\\.shuffle\\(java\\.util\\.List\\)",
            "java\\.util\\.random\\.RandomGenerator\\.(of|getDefault).*",
            ".*(ThreadLocal|Secure)Random.*"));
    private static final ArchCondition<JavaClass> READ_A_CLOCK_OR_DRAW_UNSEEDED =
            ArchConditions.accessTargetWhere(DescribedPredicate.describe(
                    "a clock or unseeded randomness",
                    (JavaAccess<?> access) -> CLOCK_OR_CHANCE
                            .matcher(access.getTarget().getFullName())
                            .matches()));
    /** The time limit that a user gives to an integer programme is in seconds, so this one class must read a clock. */
    private static final String DEADLINE = "dev.leeway.planning.fleet.Deadline";

    private static JavaClasses classes;

    @BeforeAll
    static void readTheBuild() throws IOException {
        try (Stream<Path> folders = Files.find(
                RunningStack.ROOT,
                5,
                (path, _) ->
                        path.endsWith("target/classes") && !path.startsWith(RunningStack.ROOT.resolve("benchmarks")))) {
            classes = new ClassFileImporter().importPaths(folders.toList());
        }
        SERVICES.forEach(service -> assertThat(classes.containPackage("dev.leeway." + service))
                .as(service)
                .isTrue());
    }

    @Test
    void librariesArePlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(PLAIN)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "io.quarkus..",
                        "io.smallrye..",
                        "jakarta..",
                        "org.apache.kafka..",
                        "org.hibernate..",
                        "java.sql..",
                        "java.net.http..",
                        "dev.leeway.messaging..",
                        "dev.leeway.cli..")
                .check(classes);
    }

    @Test
    void librariesReadNoClockAndDrawNoUnseededNumber() {
        noClasses()
                .that()
                .resideInAnyPackage(PLAIN)
                .and()
                .doNotHaveFullyQualifiedName(DEADLINE)
                .should(READ_A_CLOCK_OR_DRAW_UNSEEDED)
                .because("backtest, replay and live operation must agree to the cent")
                .check(classes);
    }

    @Test
    void nothingThatDecidesReachesTheTimeLimit() {
        var reach = ArchConditions.transitivelyDependOnClassesThat(
                JavaClass.Predicates.equivalentTo(classes.get(DEADLINE).reflect()));
        noClasses()
                .that()
                .resideInAnyPackage(packages("inventory", "offshore", "simulation", "planning.orders"))
                .or()
                .haveSimpleName("Replanner")
                .should(reach)
                .check(classes);
        assertThat(noClasses()
                        .that()
                        .haveSimpleName("FleetBound")
                        .should(reach)
                        .evaluate(classes)
                        .hasViolation())
                .as("the rule sees a class that does reach it")
                .isTrue();
    }

    @Test
    void theBanSeesEachWayToAClock() {
        class Timed {
            final long called = System.nanoTime();
            final LongSupplier referredTo = System::nanoTime;
            final InstantSource source = InstantSource.system();
        }
        assertThat(noClasses()
                        .should(READ_A_CLOCK_OR_DRAW_UNSEEDED)
                        .evaluate(new ClassFileImporter().importClasses(Timed.class))
                        .getFailureReport()
                        .getDetails())
                .hasSize(3);
    }

    @Test
    void theTwoModelsKnowNothingOfEachOther() {
        assertApart(List.of("inventory", "offshore"));
    }

    @Test
    void servicesNeverImportOneAnother() {
        assertApart(Stream.concat(SERVICES.stream(), Stream.of("cli")).toList());
    }

    @Test
    void onlyPlanningUsesTheSolver() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.leeway.planning..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.ortools..")
                .check(classes);
    }

    @Test
    void onlyTheStoreTouchesTheDatabase() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.leeway.messaging.store..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.hibernate..", "java.sql..")
                .check(classes);
        // A service may declare rows, for the store to write and query.
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.leeway.messaging.store..")
                .and()
                .areNotAnnotatedWith("jakarta.persistence.Entity")
                .and()
                .areNotAnnotatedWith("jakarta.persistence.Embeddable")
                .and()
                .areNotAnnotatedWith("jakarta.persistence.MappedSuperclass")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jakarta.persistence..")
                .check(classes);
    }

    @Test
    void eachServiceReadsTheTopicsThatItsLagIsCountedOn() throws IOException {
        for (String service : Lag.services()) {
            String settings =
                    Files.readString(RunningStack.ROOT.resolve(service + "/src/main/resources/application.properties"));
            assertThat(Pattern.compile("\\.topics?=(.*)")
                            .matcher(settings)
                            .results()
                            .flatMap(line -> Stream.of(line.group(1).split(","))))
                    .containsExactlyInAnyOrderElementsOf(
                            Lag.inputs(service).stream().map(Topic::id).toList());
        }
    }

    private static void assertApart(List<String> names) {
        for (String name : names) {
            String[] others =
                    packages(names.stream().filter(other -> !other.equals(name)).toArray(String[]::new));
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(name))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(others)
                    .check(classes);
        }
    }

    private static String[] packages(String... names) {
        return Stream.of(names).map(name -> "dev.leeway." + name + "..").toArray(String[]::new);
    }
}
