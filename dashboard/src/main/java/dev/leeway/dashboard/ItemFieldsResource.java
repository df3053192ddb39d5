package dev.leeway.dashboard;

import dev.leeway.events.Names;
import dev.leeway.events.views.ItemView;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.internal.ItemField;
import dev.leeway.inventory.internal.ItemFields;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/item-fields")
@Tag(name = "Orders")
public class ItemFieldsResource {
    private final Scheduler scheduler;

    ItemFieldsResource(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    public record TermFields(List<TermField> fields) {}

    public record TermChoice(String value, String label) {}

    /**
     * @param name in the registration form
     * @param key in an item file
     * @param above a lower bound that is itself not allowed
     * @param unset what it means to have no value, if the field may have none
     * @param value as it would be typed: the live item's, or else the default
     */
    public record TermField(
            String name,
            String key,
            String label,
            String hint,
            ItemField.Kind kind,
            List<TermChoice> choices,
            @Nullable Double min,
            @Nullable Double above,
            @Nullable Double max,
            @Nullable String unset,
            boolean common,
            String value) {}

    @GET
    @Operation(
            summary =
                    "Describe the terms that the registration form takes, with a live item's values if one is named, and in the words of its period or the one given")
    public TermFields fields(
            @RestQuery @DefaultValue("") String item,
            @RestQuery @DefaultValue("") String location,
            @RestQuery @Nullable String period) {
        Item terms = item.isEmpty()
                ? Item.named("").build()
                : scheduler
                        .site(Names.LIVE, Names.item(location, item), ItemView.class)
                        .terms();
        Period counted = Forms.value(
                "period", period == null ? null : period.toUpperCase(Locale.ROOT), Period.class, terms.period());
        return new TermFields(ItemFields.ALL.stream()
                .map(field -> describe(field, terms, counted))
                .toList());
    }

    private static TermField describe(ItemField field, Item terms, Period period) {
        return new TermField(
                field.name(),
                field.key(),
                field.label(period),
                field.hint(period),
                field.kind(),
                field.choices().entrySet().stream()
                        .map(choice -> new TermChoice(choice.getKey(), field.worded(choice.getValue(), period)))
                        .toList(),
                field.least(),
                field.above(),
                field.most(),
                field.unset(),
                field.isCommon(),
                field.typed(terms));
    }
}
