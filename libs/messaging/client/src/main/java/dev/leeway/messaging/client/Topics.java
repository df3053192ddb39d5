package dev.leeway.messaging.client;

import dev.leeway.events.Topic;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.TopicExistsException;

/** Creates the topics that a cluster lacks. Several processes may do so at once. */
public final class Topics {
    private Topics() {}

    public static void create(Cluster cluster) {
        try (Admin admin = cluster.admin()) {
            Set<String> existing = Cluster.await(admin.listTopics().names());
            List<NewTopic> missing = Arrays.stream(Topic.values())
                    .filter(topic -> !existing.contains(topic.id()))
                    .map(Topics::describe)
                    .toList();
            for (var creation : admin.createTopics(missing).values().values()) {
                try {
                    Cluster.await(creation);
                } catch (TopicExistsException raced) {
                    // Another service was quicker.
                }
            }
        }
    }

    private static NewTopic describe(Topic topic) {
        long retention = topic.retention().toMillis();
        // Kafka deletes only whole, closed segments.
        return new NewTopic(topic.id(), Optional.of(topic.partitions()), Optional.empty())
                .configs(Map.of("retention.ms", Long.toString(retention), "segment.ms", Long.toString(retention / 4)));
    }
}
