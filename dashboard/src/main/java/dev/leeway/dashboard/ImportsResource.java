package dev.leeway.dashboard;

import dev.leeway.formats.internal.wombat.Library;
import dev.leeway.formats.internal.wombat.WombatImport;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/imports")
@Tag(name = "Replay")
@Consumes(MediaType.MULTIPART_FORM_DATA)
public class ImportsResource {
    private final Uploads uploads;

    ImportsResource(Uploads uploads) {
        this.uploads = uploads;
    }

    public static class WombatProject {
        /** A zip of the library: the folder with project, turbines, vessels and weather. */
        @RestForm
        @Nullable
        FileUpload project;

        /** A file in project/config. It may be left out if there is only one configuration. */
        @RestForm
        @Nullable
        String config;
    }

    @POST
    @Path("wombat")
    @Operation(summary = "Turn a WOMBAT project into a farm file and its weather. Nothing is stored.")
    public WombatImport wombat(WombatProject form) throws InterruptedException {
        return uploads.inTurn(_ -> WombatImport.of(Library.inZip(
                Forms.requiredFile("project", form.project),
                form.config == null || form.config.isBlank() ? null : form.config.strip())));
    }
}
