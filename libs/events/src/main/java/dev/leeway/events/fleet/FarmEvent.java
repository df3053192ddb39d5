package dev.leeway.events.fleet;

import dev.leeway.events.Names;
import dev.leeway.events.Payload;

/** An event about one farm. */
public interface FarmEvent extends Payload {
    String farm();

    @Override
    default String site() {
        return Names.farm(farm());
    }
}
