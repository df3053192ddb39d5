package dev.leeway.messaging.client;

import dev.leeway.events.Topic;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** How many events each service has yet to take. A service's consumer group has the service's name. */
public final class Lag implements AutoCloseable {
    public static final String DEMAND = "demand-service";
    public static final String WEATHER = "weather-service";
    public static final String SCHEDULER = "scheduler-service";
    public static final String OPTIMISER = "optimiser-service";
    public static final String WORKER = "gpu-worker";

    private static final Map<String, List<Topic>> INPUTS = Map.of(
            DEMAND, List.of(Topic.SALES),
            WEATHER, List.of(Topic.READINGS, Topic.FAILURES),
            SCHEDULER, List.of(Topic.PERIODS, Topic.SHIFTS, Topic.REPORTS, Topic.PLANS),
            OPTIMISER, List.of(Topic.PLAN_REQUESTS),
            WORKER, List.of(Topic.BATCHES));

    private final Admin admin;

    public Lag(Cluster cluster) {
        admin = cluster.admin();
    }

    public long of(String service) {
        List<String> topics = Objects.requireNonNull(INPUTS.get(service)).stream()
                .map(Topic::id)
                .toList();
        List<TopicPartition> partitions = Cluster.await(
                        admin.describeTopics(topics).allTopicNames())
                .values()
                .stream()
                .flatMap(topic ->
                        topic.partitions().stream().map(info -> new TopicPartition(topic.name(), info.partition())))
                .toList();
        Map<TopicPartition, OffsetAndMetadata> taken =
                Cluster.await(admin.listConsumerGroupOffsets(service).partitionsToOffsetAndMetadata());
        Map<TopicPartition, ListOffsetsResultInfo> starts = offsets(partitions, OffsetSpec.earliest());
        long lag = 0;
        for (var end : offsets(partitions, OffsetSpec.latest()).entrySet()) {
            OffsetAndMetadata mark = taken.get(end.getKey());
            long start = Objects.requireNonNull(starts.get(end.getKey())).offset();
            lag += Math.max(0, end.getValue().offset() - Math.max(start, mark == null ? 0 : mark.offset()));
        }
        return lag;
    }

    private Map<TopicPartition, ListOffsetsResultInfo> offsets(List<TopicPartition> partitions, OffsetSpec which) {
        return Cluster.await(
                admin.listOffsets(partitions.stream().collect(Collectors.toMap(Function.identity(), _ -> which)))
                        .all());
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }
}
