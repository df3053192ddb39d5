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
import dev.leeway.inventory.Item;
import dev.leeway.inventory.Markdown;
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
            new ItemField("packSize", NUMBER, "Units in a pack", "An order is a whole number of packs.")
                    .over(0)
                    .to(LARGEST_LOT)
                    .headed("pack", "case size")
                    .implied(Item::step)
                    .held(item -> unless(1, item.terms().packSize(), item), ItemWriters::quantities),
            new ItemField("minOrder", NUMBER, "Smallest order", "In units. To order nothing is always allowed.")
                    .from(0)
                    .to(LARGEST_LOT)
                    .headed("minimum order")
                    .held(item -> item.amount(item.terms().minOrder()), ItemWriters::quantities),
            new ItemField("maxOrder", NUMBER, "Largest order", "In units.")
                    .over(0)
                    .to(OrderTerms.NO_LIMIT)
                    .unset("no limit")
                    .headed("maximum order")
                    .held(item -> unless(OrderTerms.NO_LIMIT, item.terms().maxOrder(), item), ItemWriters::quantities),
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
                    .held(item -> Labels.of(item.issuing()), ItemWriters::issuing),
            new ItemField(
                            "lifoShare",
                            SHARE,
                            "Customers who take the freshest",
                            "Such as 40%. The others take the oldest.")
                    .from(0)
                    .to(1)
                    .unset("all choose alike")
                    .held(item -> item.lifoShare() == 0 ? null : item.lifoShare(), ItemWriters::issuing),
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
            new ItemField("parLevel", NUMBER, "Par level", "The level that the method par orders up to.")
                    .from(0)
                    .to(1e8)
                    .unset("the best level")
                    .headed("par")
                    .held(
                            item -> item.parLevel() == null ? null : item.amount(item.parLevel()),
                            ItemWriters::quantities),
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
                    .held(item -> item.schedule().until(), ItemFields::schedule),
            new ItemField("supplier", TEXT, "Supplier", "Its items go on one order, on its terms.")
                    .unset("no supplier")
                    .held(Item::supplier, ItemWriters::supplier),
            new ItemField("supplierCode", TEXT, "Supplier's code", "What the supplier calls it on an order.")
                    .unset("no code")
                    .held(Item::supplierCode, (item, edit) -> item.supplierCode(edit.text("supplierCode"))),
            new ItemField("load", NUMBER, "Load of a unit", "How much of the supplier's capacity it takes.")
                    .from(0)
                    .to(1e6)
                    .held(Item::load, (item, edit) -> item.load(edit.number("load"))),
            new ItemField("unit", TEXT, "Measured in", "Such as kg. Sales, stock and costs count in it.")
                    .inColumn("measure")
                    .unset("pieces")
                    .headed("unit of measure", "uom")
                    .held(Item::unit, ItemWriters::unit),
            new ItemField(
                            "step",
                            NUMBER,
                            "Order step",
                            "The smallest amount to order, such as 0.1 for goods by weight.")
                    .from(0.001)
                    .to(1e6)
                    .held(Item::step, ItemWriters::quantities),
            new ItemField(
                            "displayMinimum",
                            NUMBER,
                            "Display minimum",
                            "The units on the shelf when each open day starts.")
                    .from(0)
                    .to(LARGEST_LOT)
                    .perPeriod()
                    .held(Item::displayMinimum, (item, edit) -> item.displayMinimum(edit.number("displayMinimum"))),
            markdown("price", MONEY, "Reduced price", "What a unit sells for at the end of its life.", Markdown::price)
                    .from(0)
                    .to(MOST_MONEY),
            markdown(
                            "share",
                            SHARE,
                            "Share sold when reduced",
                            "Of the units that would be thrown away, such as 50%.",
                            Markdown::share)
                    .from(0)
                    .to(1),
            markdown("lastDays", WHOLE, "Reduced for (days)", "The last of its life; as a rule 1.", Markdown::lastDays)
                    .from(1)
                    .to(Item.LONGEST_SHELF_LIFE)
                    .perPeriod());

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

    private static ItemField markdown(
            String key, ItemField.Kind kind, String label, String hint, Function<Markdown, Object> part) {
        String name = "markdown" + Character.toUpperCase(key.charAt(0)) + key.substring(1);
        return new ItemField("markdown." + key, kind, label, hint)
                .inForm(name)
                .inColumn(name)
                .unset("no markdown")
                .held(item -> item.markdown() == null ? null : part.apply(item.markdown()), ItemWriters::markdown);
    }

    /** In units. The default has no value, so that it stays the default when the step changes. */
    private static @Nullable Double unless(int usual, int steps, Item item) {
        return steps == usual ? null : item.amount(steps);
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
