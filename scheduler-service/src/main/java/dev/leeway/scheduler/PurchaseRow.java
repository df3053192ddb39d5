package dev.leeway.scheduler;

import dev.leeway.events.Json;
import dev.leeway.events.Status;
import dev.leeway.events.views.PurchaseOrderView;
import dev.leeway.messaging.store.Row;
import dev.leeway.messaging.store.Site;
import dev.leeway.messaging.store.Texts;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import jakarta.persistence.Transient;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A purchase order, without what its items know: why each line is as it is, and what was delivered. */
@Entity
@Table(name = "purchase_orders")
class PurchaseRow extends Row {
    String supplier;
    /** Empty in a business with one. */
    String location;

    LocalDate date;
    LocalDate deliveryDate;

    @Nullable
    Instant cutOff;

    String timeZone;

    @Enumerated(EnumType.STRING)
    Status status;

    int lineCount;
    /** Its supplier, location, products and their codes, as searches compare them. */
    String search;
    /** A {@link PurchaseOrderView} without lines, as JSON. */
    String head;

    @Transient
    private List<Row> lines = List.of();

    PurchaseRow() {}

    PurchaseRow(Site site, PurchaseOrderView order, Status status) {
        super(site, id(site.timeline(), order.id()));
        supplier = order.supplier();
        location = Objects.requireNonNullElse(order.location(), "");
        date = order.date();
        deliveryDate = order.deliveryDate();
        cutOff = order.cutOff();
        timeZone = order.timeZone().getId();
        this.status = status;
        lineCount = order.lineCount();
        search = Texts.folded(supplier + "\n" + location
                + order.lines().stream()
                        .map(line -> "\n" + line.item() + "\n" + Objects.toString(line.supplierCode(), ""))
                        .collect(Collectors.joining()));
        head = Json.text(order.with(List.of(), false, false));
        lines = IntStream.range(0, order.lines().size())
                .<Row>mapToObj(number -> new PurchaseLineRow(site, order, number))
                .toList();
    }

    static String id(String timeline, Object order) {
        return timeline + "/" + order;
    }

    PurchaseOrderView view() {
        return Json.read(head, PurchaseOrderView.class);
    }

    @Override
    protected List<Row> parts() {
        return lines;
    }
}
