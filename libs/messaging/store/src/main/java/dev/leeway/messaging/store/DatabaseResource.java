package dev.leeway.messaging.store;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** Lets the dashboard, which has no connection of its own, tell a database that is away from a service that is. */
@Path("/internal/database")
public class DatabaseResource {
    private final Database database;

    DatabaseResource(Database database) {
        this.database = database;
    }

    @GET
    public Response answers() {
        try {
            database.read(session ->
                    session.createNativeQuery("select 1", Integer.class).getSingleResult());
            return Response.ok().build();
        } catch (Database.Unavailable away) {
            return Response.status(Response.Status.SERVICE_UNAVAILABLE).build();
        }
    }
}
