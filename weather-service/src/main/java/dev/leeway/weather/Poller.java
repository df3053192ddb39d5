package dev.leeway.weather;

import dev.leeway.core.BadInputException;
import dev.leeway.events.Event;
import dev.leeway.events.Json;
import dev.leeway.events.Names;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.formats.Source;
import dev.leeway.messaging.client.Sender;
import dev.leeway.messaging.service.Background;
import dev.leeway.messaging.service.Retry;
import dev.leeway.messaging.store.SiteQueries;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jboss.logging.Logger;

/** Fetches NDBC readings and Open-Meteo forecasts for the live farms that name a buoy or a position. */
@Singleton
public class Poller {
    private static final Logger LOG = Logger.getLogger(Poller.class);
    private static final int MOST_FARMS = 10_000;
    private static final int LONGEST_REPLY = 8 << 20;

    private final Settings settings;
    private final SiteQueries sites;
    private final Sender sender;
    private final MeterRegistry metrics;
    private final Map<String, Turn> turns = new HashMap<>();

    @ConfigMapping(prefix = "leeway.polling")
    public interface Settings {
        @WithDefault("false")
        boolean enabled();

        @WithDefault("PT30M")
        Duration interval();

        @WithDefault("PT20S")
        Duration timeout();

        @WithDefault("https://www.ndbc.noaa.gov")
        String ndbcUrl();

        @WithDefault("https://api.open-meteo.com")
        String windUrl();

        @WithDefault("https://marine-api.open-meteo.com")
        String marineUrl();

        /** For Open-Meteo's commercial hosts. */
        Optional<String> apiKey();
    }

    /** When a source is next asked, and how often in a row it has failed. */
    record Turn(Instant time, int failures) {
        /** A failed source is tried again after a thirtieth of the interval, then ever later, up to four intervals. */
        Turn after(boolean worked, Duration interval, Instant now) {
            return worked
                    ? new Turn(now.plus(interval), 0)
                    : new Turn(
                            now.plus(interval.dividedBy(30).multipliedBy(Math.min(120, 1L << Math.min(failures, 7)))),
                            failures + 1);
        }
    }

    Poller(Settings settings, SiteQueries sites, Sender sender, MeterRegistry metrics) {
        this.settings = settings;
        this.sites = sites;
        this.sender = sender;
        this.metrics = metrics;
    }

    void start(@Observes StartupEvent start, Background background) {
        if (settings.enabled()) {
            HttpClient client = HttpClient.newBuilder()
                    .connectTimeout(settings.timeout())
                    .followRedirects(HttpClient.Redirect.NORMAL)
                    .build();
            background.repeat("poll for weather", () -> {
                for (String feed : sites.list(Names.LIVE, Names.FARMS, "", true, 0, MOST_FARMS)) {
                    poll(client, Json.read(feed, Feed.class));
                }
                Retry.pause(Collections.min(List.of(settings.interval(), Duration.ofSeconds(10))));
            });
        }
    }

    private void poll(HttpClient client, Feed feed) {
        FarmInputs.Buoy buoy = feed.buoy();
        if (buoy != null) {
            String url =
                    settings.ndbcUrl() + "/data/realtime2/" + buoy.station().toUpperCase(Locale.ROOT) + ".txt";
            ask(client, feed, "ndbc", url, file -> feed.readings(file, buoy.windHeightM(), Instant.now()));
        }
        FarmInputs.Position position = feed.position();
        if (position != null) {
            String where = String.format(
                            Locale.ROOT,
                            "?latitude=%.4f&longitude=%.4f&timezone=GMT&cell_selection=sea&forecast_days=%d",
                            position.latitude(),
                            position.longitude(),
                            feed.forecastDays())
                    + settings.apiKey()
                            .map(key -> "&apikey=" + URLEncoder.encode(key, StandardCharsets.UTF_8))
                            .orElse("");
            String wind = "&wind_speed_unit=ms&hourly=wind_speed_" + (feed.hubHeightM() < 100 ? 80 : 120) + "m";
            Function<Source, List<Event>> forecast = file -> feed.forecast(file, Instant.now());
            ask(client, feed, "open-meteo-wind", settings.windUrl() + "/v1/forecast" + where + wind, forecast);
            ask(
                    client,
                    feed,
                    "open-meteo-marine",
                    settings.marineUrl() + "/v1/marine" + where + "&hourly=wave_height",
                    forecast);
        }
    }

    private void ask(HttpClient client, Feed feed, String source, String url, Function<Source, List<Event>> read) {
        String key = feed.farm() + "\n" + url;
        Turn turn = turns.getOrDefault(key, new Turn(Instant.EPOCH, 0));
        if (turn.time().isAfter(Instant.now())) {
            return;
        }
        boolean worked = false;
        try {
            sender.sendAll(read.apply(Source.upload(source, download(client, url))));
            worked = true;
        } catch (IOException | BadInputException e) {
            // The URL is left out because it may hold the key.
            LOG.warnf("Could not poll %s for %s: %s", source, feed.farm(), e.getMessage());
        }
        metrics.counter("leeway.weather.polls", "source", source, "worked", Boolean.toString(worked))
                .increment();
        turns.put(key, turn.after(worked, settings.interval(), Instant.now()));
    }

    /** The time-out covers the body too, which the request's own does not. */
    private byte[] download(HttpClient client, String url) throws IOException {
        var reply = client.sendAsync(
                HttpRequest.newBuilder(URI.create(url))
                        .header("User-Agent", "Leeway")
                        .build(),
                HttpResponse.BodyHandlers.limiting(HttpResponse.BodyHandlers.ofByteArray(), LONGEST_REPLY));
        try {
            HttpResponse<byte[]> response = reply.get(settings.timeout().toMillis(), TimeUnit.MILLISECONDS);
            if (response.statusCode() != 200) {
                throw new IOException("it answered " + response.statusCode());
            }
            return response.body();
        } catch (ExecutionException | TimeoutException e) {
            throw new IOException(Objects.requireNonNullElse(e.getCause(), e).toString(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            reply.cancel(true);
        }
    }
}
