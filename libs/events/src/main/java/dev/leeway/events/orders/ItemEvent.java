package dev.leeway.events.orders;

import dev.leeway.events.Names;
import dev.leeway.events.Payload;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An event about one item at one location. A business with one location leaves it out. */
public interface ItemEvent extends Payload {
    @Nullable
    String location();

    String item();

    @Override
    default String site() {
        return Names.item(Objects.requireNonNullElse(location(), ""), item());
    }
}
