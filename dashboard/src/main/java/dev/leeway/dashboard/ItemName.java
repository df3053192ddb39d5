package dev.leeway.dashboard;

import dev.leeway.events.Names;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** Which item a route means. */
public class ItemName {
    @PathParam("item")
    String item = "";

    @QueryParam("location")
    @DefaultValue("")
    String location = "";

    String site() {
        return Names.item(location, item);
    }

    @Nullable
    String locationOrNull() {
        return location.isEmpty() ? null : location;
    }
}
