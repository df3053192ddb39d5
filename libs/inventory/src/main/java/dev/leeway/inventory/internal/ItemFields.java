package dev.leeway.inventory.internal;

import static dev.leeway.inventory.internal.ItemField.Kind.CHOICE;
import static dev.leeway.inventory.internal.ItemField.Kind.DATE;
import static dev.leeway.inventory.internal.ItemField.Kind.DAYS;
import static dev.leeway.inventory.internal.ItemField.Kind.MONEY;
import static dev.leeway.inventory.internal.ItemField.Kind.NUMBER;
import static dev.leeway.inventory.internal.ItemField.Kind.SHARE;
import static dev.leeway.inventory.internal.ItemField.Kind.TEXT;
import static dev.leeway.inventory.internal.ItemField.Kind.WEEKDAYS;
import static dev.leeway.inventory.internal.ItemField.Kind.WHOLE;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Labels;
import dev.leeway.inventory.Costs;
import dev.leeway.inventory.Issuing;
import dev.leeway.inventory.Item;
import dev.leeway.inventory.OrderTerms;
import dev.leeway.inventory.Period;
import dev.leeway.inventory.Schedule;
import dev.leeway.inventory.Service;
import dev.leeway.inventory.Service.Measure;
import dev.leeway.inventory.Unmet;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table of an item's terms. The item file, the item list, the API's form, the page's form, the JSON schema and the
 * record of changes all follow it. Starting stock and a law of demand are not terms, and only files give them.
 */
public final class ItemFields {
    private static final double MOST_MONEY = 1e12;
    private static final double LARGEST_LOT = 1e7;

    public static final List<ItemField> ALL = List.of(
            new ItemField("shelfLife", WHOLE, "Shelf life (days)", "Counting the day of delivery.")
                    .from(1)
                    .to(Item.LONGEST_SHELF_LIFE)
                    .unset("never expires")
                    .headed("life")
                    .perPeriod()
                    .shownFirst()
                    .held(Item::shelfLife, (item, edit) -> item.shelfLife(edit.whole("shelfLife"))),
            new ItemField("leadTime", WHOLE, "Lead time (days)", "1 means that it arrives tomorrow, and 0 at once.")
                    .from(0)
                    .to(Item.LONGEST_LEAD_TIME)
                    .headed("lead")
                    .perPeriod()
                    .shownFirst()
                    .held(Item::leadTime, (item, edit) -> item.leadTime(edit.whole("leadTime"))),
            cost("unit", "Buying a unit", "For each unit ordered.", Costs::unit).from(0),
            cost(
                            "shortage",
                            "Losing a sale",
                            "As a rule the selling price. With a backlog, for each unit and day.",
                            Costs::shortage)
                    .from(0),
            cost("holding", "Keeping a unit overnight", "For each unit kept to the next day.", Costs::holding)
                    .from(0),
            cost("waste", "Disposing of a unit", "On top of its price; below 0 if it is sold off.", Costs::waste),
            cost("order", "Placing an order", "For each order, whatever its size.", Costs::order)
                    .from(0),
            new ItemField("packSize", WHOLE, "Units in a pack", "An order is a whole number of packs.")
                    .from(1)
                    .to(LARGEST_LOT)
                    .headed("pack", "case size")
                    .held(item -> item.terms().packSize(), ItemFields::lots),
            new ItemField("minOrder", WHOLE, "Smallest order", "In units. To order nothing is always allowed.")
                    .from(0)
                    .to(LARGEST_LOT)
                    .headed("minimum order")
                    .held(item -> item.terms().minOrder(), ItemFields::lots),
            new ItemField("maxOrder", WHOLE, "Largest order", "In units.")
                    .from(1)
                    .to(OrderTerms.NO_LIMIT)
                    .unset("no limit")
                    .headed("maximum order")
                    .held(item -> item.terms().maxOrder(), ItemFields::lots),
            new ItemField("orderDays", WEEKDAYS, "Days for ordering", "Weekdays, such as mon, thu.")
                    .unset("every day")
                    .held(item -> item.schedule().orderDays(), ItemFields::schedule),
            new ItemField(
                            "closedDays",
                            DAYS,
                            "Closed days",
                            "Weekdays and dates, such as sun, 2026-12-25. Stock still ages.")
                    .unset("never closed")
                    .held(ItemFields::closedDays, ItemFields::schedule),
            new ItemField("issuing", CHOICE, "Which units sell first", "Customers who can choose take the freshest.")
                    .choice("fifo", "the oldest")
                    .choice("lifo", "the freshest")
                    .held(
                            item -> Labels.of(item.issuing()),
                            (item, edit) -> item.issuing(edit.choice("issuing", Issuing.class))),
            new ItemField("unmet", CHOICE, "Demand that finds no stock", "A backlog is served from later deliveries.")
                    .choice("lost", "is lost")
                    .choice("backlog", "waits as a backlog")
                    .held(
                            item -> Labels.of(item.unmet()),
                            (item, edit) -> item.unmet(edit.choice("unmet", Unmet.class))),
            new ItemField(
                            "service.fillRate",
                            SHARE,
                            "Fill rate to keep",
                            "The share of demand served from stock, such as 95%.")
                    .unset("no target")
                    .held(item -> target(item, false), ItemFields::service),
            new ItemField("service.per", CHOICE, "The fill rate holds", "Only with a fill rate to keep.")
                    .perPeriod()
                    .choice("period", "on each day")
                    .choice("cycle", "from one delivery to the next")
                    .held(ItemFields::per, ItemFields::service),
            new ItemField(
                            "service.inStock",
                            SHARE,
                            "Chance of not running out",
                            "On each day, such as 95%. It replaces a fill rate.")
                    .unset("no target")
                    .perPeriod()
                    .held(item -> target(item, true), ItemFields::service),
            new ItemField(
                            "discount",
                            NUMBER,
                            "Discount factor",
                            "The weight of each day against the one before, such as 0.99.")
                    .over(0)
                    .to(1)
                    .perPeriod()
                    .held(Item::discount, (item, edit) -> item.discount(edit.number("discount"))),
            new ItemField("parLevel", WHOLE, "Par level", "The level that the method par orders up to.")
                    .from(0)
                    .to(1e8)
                    .unset("the best level")
                    .headed("par")
                    .held(Item::parLevel, (item, edit) -> item.parLevel((Integer) edit.value("parLevel"))),
            new ItemField("period", CHOICE, "Counted in", "Sales, shelf life, lead time and costs all count in these.")
                    .choice("day", "days")
                    .choice("week", "weeks")
                    .choice("month", "months")
                    .held(
                            item -> item.period().label(),
                            (item, edit) -> item.period(edit.choice("period", Period.class))),
            new ItemField("country", TEXT, "Public holidays of", "A country or a region, such as GB or DE-BW.")
                    .unset("no country")
                    .headed("holidays")
                    .held(Item::country, (item, edit) -> item.country(edit.text("country"))),
            new ItemField("like", TEXT, "Sells like", "An item or a location whose history it borrows while it is new.")
                    .unset("no other")
                    .headed("sells like", "similar to")
                    .held(Item::like, (item, edit) -> item.like(edit.text("like"))),
            new ItemField("from", DATE, "On sale from", "A date such as 2027-01-02, or 01-02 for each 2 January.")
                    .inForm("soldFrom")
                    .unset("always")
                    .headed("on sale from")
                    .held(item -> item.schedule().from(), ItemFields::schedule),
            new ItemField("until", DATE, "On sale until", "A date such as 2027-01-31, or 01-31 for each 31 January.")
                    .inForm("soldUntil")
                    .unset("no end")
                    .headed("on sale until")
                    .held(item -> item.schedule().until(), ItemFields::schedule));

    private static final Map<String, ItemField> BY_NAME =
            ALL.stream().collect(Collectors.toMap(ItemField::name, field -> field));

    private ItemFields() {}

    /** A term that was changed, in people's words. */
    public record Change(String label, String before, String after) {}

    public static List<Change> changes(Item before, Item after) {
        return ALL.stream()
                .filter(field -> !field.inWords(before).equals(field.inWords(after)))
                .map(field -> new Change(field.label(after.period()), field.inWords(before), field.inWords(after)))
                .toList();
    }

    public static ItemField named(String name) {
        return Objects.requireNonNull(BY_NAME.get(name), name);
    }

    private static ItemField cost(String name, String label, String hint, Function<Costs, Double> part) {
        return new ItemField("costs." + name, MONEY, label, hint)
                .inForm(name + "Cost")
                .perPeriod()
                .to(MOST_MONEY)
                .shownFirst()
                .held(item -> part.apply(item.costs()), ItemFields::costs);
    }

    private static void costs(Item.Builder item, ItemEdit edit) {
        item.costs(new Costs(
                edit.number("orderCost"),
                edit.number("unitCost"),
                edit.number("holdingCost"),
                edit.number("wasteCost"),
                edit.number("shortageCost")));
    }

    private static void lots(Item.Builder item, ItemEdit edit) {
        item.terms(new OrderTerms(edit.whole("packSize"), edit.whole("minOrder"), edit.whole("maxOrder")));
    }

    private static void schedule(Item.Builder item, ItemEdit edit) {
        item.schedule(new Schedule(
                edit.list("orderDays", DayOfWeek.class),
                edit.list("closedDays", DayOfWeek.class),
                edit.list("closedDays", LocalDate.class),
                edit.text("soldFrom"),
                edit.text("soldUntil")));
    }

    private static List<Object> closedDays(Item item) {
        return Stream.<Object>concat(item.schedule().closedDays().stream(), item.schedule().closedDates().stream())
                .toList();
    }

    /** A level that is given replaces the item's level of the other kind. */
    private static void service(Item.Builder item, ItemEdit edit) {
        if (edit.sets("fillRate") && edit.sets("inStock")) {
            throw new BadInputException(
                    "both a fill rate and a chance of not running out are given. Keep one of them.");
        }
        Measure per = "cycle".equals(edit.value("per")) ? Measure.FILL_RATE_PER_CYCLE : Measure.FILL_RATE_PER_PERIOD;
        if (edit.value("fillRate") instanceof Double level && !edit.sets("inStock")) {
            item.service(new Service(per, level));
        } else {
            item.service(edit.value("inStock") instanceof Double level ? new Service(Measure.IN_STOCK, level) : null);
        }
    }

    private static @Nullable Double target(Item item, boolean inStock) {
        Service service = item.service();
        return service != null && (service.measure() == Measure.IN_STOCK) == inStock ? service.target() : null;
    }

    private static String per(Item item) {
        return item.service() != null && item.service().measure() == Measure.FILL_RATE_PER_CYCLE ? "cycle" : "period";
    }
}
