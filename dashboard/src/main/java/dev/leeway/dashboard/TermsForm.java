package dev.leeway.dashboard;

import dev.leeway.core.BadInputException;
import dev.leeway.formats.internal.TypedTerms;
import dev.leeway.inventory.internal.ItemField;
import dev.leeway.inventory.internal.ItemFields;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Objects;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/** The part of the registration form that gives an item's terms: a field for each row of {@link ItemFields}. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class TermsForm implements OASFilter {

    /** The terms in the request that is being served. */
    static TypedTerms read() {
        var form = CurrentRequestManager.get().getFormData();
        return new TypedTerms(name -> {
            FormValue value = form == null ? null : form.getFirst(name);
            if (value != null && value.isFileItem()) {
                throw new BadInputException(name, "it is a file", "Send it as a plain field");
            }
            return value == null ? null : value.getValue();
        });
    }

    /** No annotation declares these fields, so the API's description is told of them here. */
    @Override
    public void filterOpenAPI(OpenAPI api) {
        Schema form =
                Objects.requireNonNull(api.getComponents().getSchemas().get(ItemRegistration.class.getSimpleName()));
        for (ItemField field : ItemFields.ALL) {
            form.addProperty(
                    field.name(),
                    OASFactory.createSchema()
                            .addType(Schema.SchemaType.STRING)
                            .addType(Schema.SchemaType.NULL)
                            .description(field.label() + ". " + field.hint()));
        }
    }
}
