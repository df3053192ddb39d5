package dev.leeway.messaging.store;

import dev.leeway.events.Json;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;

/** Lets the dashboard tell a person that what they did has taken effect. */
@Path("/internal/inbox")
public class InboxResource {
    private final Database database;

    InboxResource(Database database) {
        this.database = database;
    }

    /** How many of these event ids have been taken. */
    @POST
    public String taken(String ids) {
        return Integer.toString(database.read(session -> Inbox.among(session, Json.readList(ids, UUID.class)))
                .size());
    }

    /** The same, with what they led to. */
    @POST
    @Path("effects")
    public String effects(String ids) {
        return Json.text(database.read(session -> Inbox.effects(session, Json.readList(ids, UUID.class))));
    }
}
