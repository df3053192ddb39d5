package dev.leeway.dashboard;

import dev.leeway.offshore.Policy;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/policies")
@Tag(name = "Offshore")
public class PoliciesResource {
    public record PolicyChoice(String name, String summary) {}

    public record PolicyChoices(List<PolicyChoice> policies) {}

    @GET
    @Operation(summary = "List the dispatch policies, the default first")
    public PolicyChoices list() {
        return new PolicyChoices(Stream.concat(Stream.of(Policy.DEFAULT), Stream.of(Policy.values()))
                .distinct()
                .map(policy -> new PolicyChoice(policy.label(), policy.kind().summary()))
                .toList());
    }
}
