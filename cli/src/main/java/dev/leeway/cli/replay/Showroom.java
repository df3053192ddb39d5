package dev.leeway.cli.replay;

import dev.leeway.cli.stack.Settings;
import dev.leeway.events.Pace;
import dev.leeway.events.Timelines;
import dev.leeway.events.internal.ReplaySeason;
import dev.leeway.inventory.Method;
import dev.leeway.messaging.client.Cluster;
import dev.leeway.messaging.client.Feeder;
import dev.leeway.messaging.client.Lag;
import dev.leeway.messaging.client.Sender;
import dev.leeway.planning.orders.Season;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;

/** Keeps the demo's dashboard alive: both seasons play slowly, both examples run live on made-up events, and the farm has a morning to plan. */
record Showroom(
        Settings settings,
        Path farmFolder,
        Method method,
        List<Season> seasons,
        ReplaySeason bakery,
        List<FarmReplay> farms) {
    private static final Duration BEAT = Duration.ofSeconds(5);
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final double SHIFTS_A_SECOND = 0.5;
    private static final double DAYS_A_SECOND = 0.1;

    /** {@code whenOpen} is given the name of the farm with sailing plans. */
    void run(Consumer<String> whenOpen, BooleanSupplier running) throws IOException, InterruptedException {
        Cluster cluster = settings.cluster();
        var shop = new ExampleShop(seasons, method);
        var site = new ExampleFarm(farms.getFirst().inputs());
        try (var sender = new Sender(cluster, PATIENCE);
                var lag = new Lag(cluster)) {
            Instant last = Instant.now();
            sender.sendAll(shop.opening(last));
            sender.sendAll(site.opening(last));
            ExampleMorning morning = new MorningHost(new Api(settings), sender).open(site.inputs(), farmFolder, last);
            var feeder = new Feeder(sender, lag, PATIENCE);
            feeder.feed(ReplayOrdersCommand.script(
                    Timelines.named("orders", UUID.randomUUID()),
                    seasons,
                    bakery,
                    method,
                    new Pace(DAYS_A_SECOND, false)));
            for (FarmReplay farm : farms) {
                feeder.feed(farm.script(new Pace(SHIFTS_A_SECOND, false)));
            }
            whenOpen.accept(morning.name());
            while (running.getAsBoolean()) {
                Thread.sleep(BEAT);
                Instant now = Instant.now();
                try {
                    sender.sendAll(
                            Stream.of(shop.between(last, now), site.between(last, now), morning.between(last, now))
                                    .flatMap(List::stream)
                                    .toList());
                    last = now;
                } catch (KafkaException away) {
                    // The stack is restarting or going down; the next beat tells which.
                }
            }
        }
    }
}
