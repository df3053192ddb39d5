package dev.leeway.system.stored;

import com.fasterxml.jackson.databind.JsonNode;
import dev.leeway.cli.stack.DatabaseAddress;
import dev.leeway.system.RunningStack;
import dev.leeway.system.Sql;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;

/** Fills an empty database with what an earlier release had stored. */
final class OldDatabase {
    private OldDatabase() {}

    /** The tables as they were, with the old history, so that an edited migration fails the services' start. */
    static void restore(Fixture fixture, DatabaseAddress address, Sql sql) throws SQLException {
        Map<String, List<JsonNode>> tables = fixture.rows().stream()
                .collect(Collectors.groupingBy(
                        Fixture.Row::table, Collectors.mapping(Fixture.Row::columns, Collectors.toList())));
        for (String schema : Fixture.SCHEMAS) {
            String history = schema + ".flyway_schema_history";
            Flyway.configure()
                    .dataSource("jdbc:" + address.url(), address.user(), address.password())
                    .locations(Stream.of("libs/messaging/store", schema + "-service")
                            .map(module -> RunningStack.ROOT.resolve(module + "/src/main/resources/db/migration"))
                            .filter(Files::isDirectory)
                            .map(folder -> "filesystem:" + folder)
                            .toArray(String[]::new))
                    .schemas(schema)
                    .target(tables.get(history).getLast().path("version").asText())
                    .load()
                    .migrate();
            sql.run("truncate " + history);
        }
        // By name, which puts dispatches before their visits. Lines come after their orders.
        for (String table : tables.keySet().stream()
                .sorted(Comparator.comparing((String name) -> name.endsWith("_lines"))
                        .thenComparing(name -> name))
                .toList()) {
            sql.insert(table, tables.get(table));
        }
        String age = "interval '"
                + Duration.between(fixture.about().recorded(), Instant.now()).toSeconds() + " s'";
        for (String schema : Fixture.SCHEMAS) {
            // Otherwise the time since the recording would close days, and expire replays, before they are compared.
            sql.run(
                    "update " + schema + ".sites set wake_at = null where timeline = 'live'",
                    "update " + schema + ".sites set changed_at = changed_at + " + age,
                    "update " + schema + ".inbox set taken_at = taken_at + " + age,
                    "select setval('" + schema + ".outbox_id_seq', max(id)) from " + schema + ".outbox");
        }
    }

    /** Rows just within their time of retention, and just past it. */
    static void plantOldData(Sql sql) throws SQLException {
        for (String schema : Fixture.SCHEMAS) {
            // The column of a site's version has had two names.
            String version = sql.column("select column_name from information_schema.columns where table_schema = '"
                            + schema + "' and table_name = 'sites' and column_name like '%version'")
                    .getFirst();
            sql.run("""
                    insert into S.inbox (id, taken_at)
                        select gen_random_uuid(), now() - days * interval '1 day' from unnest(array[29, 31]) days;
                    insert into S.sites (id, timeline, kind, name, version, attention, created_at, changed_at)
                        select 'aged-' || days || '/items/bun', 'aged-' || days, 'items', 'items/bun', 0, 0,
                            now() - interval '100 days', now() - days * interval '1 day'
                        from unnest(array[89, 91]) days;
                    insert into S.journal select id, 'days', 0, '{}' from S.sites where timeline like 'aged-%'
                    """.replace(" S.", " " + schema + ".").replace("version", version));
        }
    }
}
