package dev.leeway.dashboard;

import dev.leeway.formats.internal.Assortment;
import dev.leeway.formats.item.ItemFile;
import dev.leeway.formats.sales.ItemSales;
import dev.leeway.formats.sales.SalesFile;
import dev.leeway.inventory.Method;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The files that describe items. */
public class ItemForm extends ReadingForm {
    /** The item file, in YAML. */
    @RestForm
    @Nullable
    FileUpload item;

    @RestForm
    @Nullable
    FileUpload sales;

    /** A spreadsheet with a row for each item, whose columns override the item file. */
    @RestForm
    @Nullable
    FileUpload items;

    ItemFile itemFile(List<String> warnings) {
        return ItemFile.read(Forms.requiredFile("item", item), Forms.file(items).orElse(null), options())
                .reporting(warnings::add);
    }

    /** Empty without a file. */
    List<ItemSales> sales(List<String> warnings) {
        return Forms.file(sales)
                .map(file -> SalesFile.read(file, options()).reporting(warnings::add))
                .orElse(List.of());
    }

    /** The items of the sales, and those that only borrow. Other files may be added to it. */
    Assortment assortment(List<String> warnings) {
        return new Assortment(itemFile(warnings)).sales(sales(warnings));
    }

    static Method method(@Nullable String name) {
        return name == null || name.isBlank() ? Method.AUTO : Method.named(name);
    }
}
