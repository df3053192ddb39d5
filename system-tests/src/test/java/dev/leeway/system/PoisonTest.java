package dev.leeway.system;

import static dev.leeway.system.RunningStack.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.inventory.Method;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** No event may stall a service, whatever the database makes of it. */
class PoisonTest extends LiveItemTest {
    private final RunningStack stack = RunningStack.shared();

    @Test
    void halfAnEmojiIsRefusedByNameAndSalesGoOn() throws IOException {
        register(item, Map.of());
        String broken = RunningStack.fresh("bun");
        String registration = Json.text(new ItemInputs.Registered(
                        Names.LIVE,
                        null,
                        "NAME",
                        view(item).terms(),
                        Method.AUTO,
                        first,
                        null,
                        null,
                        ItemInputs.Routine.USUAL,
                        null))
                .replace("NAME", broken + "\\ud83d");
        try (var kafka = new PlainKafka(stack)) {
            kafka.send(
                    "demand.sales", "live/" + view(item).site(), registration, "ce_type", "dev.leeway.item.registered");
            kafka.send(
                    "demand.sales", "live/" + view(item).site(), registration, "ce_type", "dev.leeway.item.registered");
        }
        sell(item, first, 7);
        close(item, first);

        assertThat(view(item).ledger().demand()).isEqualTo(7);
        eventually(() ->
                assertThat(reasons(broken)).hasSize(2).allMatch(reason -> reason.contains("half of a character")));
        assertThat(api.post("live/" + path + "/review", Map.of("date", first.plusDays(1), "reason", "a\0b"))
                        .problem(422))
                .contains("reason", "NUL");
    }

    @Test
    void whatTheDatabaseWillNeverTakeIsOneDeadLetterAndItsBatchGoesOn() throws SQLException {
        String other = RunningStack.fresh("roll");
        register(item, Map.of());
        register(other, Map.of());
        String rule = RunningStack.fresh("unlucky").replace('-', '_');
        try (var sql = new Sql(stack.settings().database())) {
            sql.run("alter table demand.sites add constraint %s check (name <> 'items/%s' or state !~ ':1301[37]')"
                    .formatted(rule, other));
            try {
                api.post(
                                "sales",
                                List.of(
                                        sale(item, first, 1),
                                        sale(other, first, 13_013),
                                        sale(item, first, 2),
                                        sale(other, first, 4)))
                        .ok();
                close(item, first);
                close(other, first);
            } finally {
                sql.run("alter table demand.sites drop constraint " + rule);
            }
        }

        assertThat(view(item).ledger().demand()).isEqualTo(3);
        assertThat(view(other).ledger().demand()).isEqualTo(4);
        eventually(() -> assertThat(reasons(rule)).hasSize(1));
    }

    @Test
    void aSiteThatCannotWakeIsOneDeadLetterAndTheOthersWake() throws SQLException {
        String other = RunningStack.fresh("roll");
        String rule = RunningStack.fresh("asleep").replace('-', '_');
        try (var sql = new Sql(stack.settings().database())) {
            sql.run(
                    "alter table demand.sites add constraint %s check (name <> 'items/%s' or state like '%%\"next\":\"%s\"%%')"
                            .formatted(rule, other, first));
            try {
                // Without grace the clock closes the first day at once.
                api.form("live/items", form(other, Map.of("graceMinutes", 0))).ok();
                api.form("live/items", form(item, Map.of("graceMinutes", 0))).ok();
                eventually(() -> assertThat(view(item).today()).isAfter(first));
                eventually(() -> assertThat(reasons(rule)).hasSize(1));
                sql.run("update demand.sites set wake_at = now() where name = 'items/%s'".formatted(other));
                eventually(() -> assertThat(sql.column(
                                "select wake_at > now() from demand.sites where name = 'items/%s'".formatted(other)))
                        .containsExactly("t"));
            } finally {
                sql.run("alter table demand.sites drop constraint " + rule);
            }
            sql.run("update demand.sites set wake_at = now() where name = 'items/%s'".formatted(other));
        }

        eventually(() -> assertThat(view(other).today()).isAfter(first));
        assertThat(reasons(rule)).hasSize(1);
    }

    private List<String> reasons(String holding) {
        return api.get("dead-letters?limit=50")
                .path("items")
                .valueStream()
                .map(letter -> letter.path("reason").asText())
                .filter(reason -> reason.contains(holding))
                .toList();
    }
}
