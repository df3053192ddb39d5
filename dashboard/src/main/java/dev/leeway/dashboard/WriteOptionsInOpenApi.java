package dev.leeway.dashboard;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** Describes the {@link WriteOptions} on the routes that take them. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class WriteOptionsInOpenApi implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI api) {
        api.getPaths()
                .getPathItems()
                .forEach((path, item) -> item.getOperations().forEach((method, operation) -> {
                    if (method != PathItem.HttpMethod.GET && WriteOptions.canBeTried(path)) {
                        operation.addParameter(parameter(
                                WriteOptions.CHECK,
                                Schema.SchemaType.BOOLEAN,
                                "Only try it, and answer with its warnings or its refusal"));
                        operation.addParameter(parameter(
                                WriteOptions.BY,
                                Schema.SchemaType.STRING,
                                "Who acts, where the credential names nobody"));
                        if (WriteOptions.isFeed(path)) {
                            operation.addParameter(parameter(
                                    WriteOptions.WAIT,
                                    Schema.SchemaType.BOOLEAN,
                                    "Take it as a person's action, and answer with its outcome"));
                        }
                    }
                }));
    }

    private static Parameter parameter(String name, Schema.SchemaType type, String description) {
        return OASFactory.createParameter()
                .name(name)
                .in(Parameter.In.QUERY)
                .description(description)
                .schema(OASFactory.createSchema().addType(type));
    }
}
