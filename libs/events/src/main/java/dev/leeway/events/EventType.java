package dev.leeway.events;

import dev.leeway.core.BadInputException;
import dev.leeway.core.Closest;
import dev.leeway.events.fleet.FarmDecisions;
import dev.leeway.events.fleet.FarmInputs;
import dev.leeway.events.fleet.FarmReports;
import dev.leeway.events.fleet.FarmSailing;
import dev.leeway.events.fleet.FarmShifts;
import dev.leeway.events.fleet.internal.SailingEvents;
import dev.leeway.events.internal.SupplierEvents;
import dev.leeway.events.orders.IngredientSet;
import dev.leeway.events.orders.ItemAhead;
import dev.leeway.events.orders.ItemDecisions;
import dev.leeway.events.orders.ItemInputs;
import dev.leeway.events.orders.ItemPeriods;
import dev.leeway.events.orders.ItemReports;
import dev.leeway.events.orders.Models;
import dev.leeway.events.orders.Purchases;
import dev.leeway.events.simulation.Batch;
import dev.leeway.events.simulation.BatchDone;
import dev.leeway.events.simulation.Heartbeat;
import dev.leeway.events.simulation.RunCancelled;
import dev.leeway.events.studies.Studies;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every kind of event, with its CloudEvents type and its topics. One on two topics has the same id on both. */
public enum EventType {
    SALE("sale", ItemInputs.Sale.class, Topic.SALES),
    SALE_CORRECTED("sale.corrected", ItemInputs.SaleCorrected.class, Topic.SALES),
    SALES_EXPORTED("sales.exported", ItemInputs.SalesExported.class, Topic.SALES),
    SALES_ENDED("sales.ended", ItemInputs.SalesEnded.class, Topic.SALES),
    ITEM_REGISTERED("item.registered", ItemInputs.Registered.class, Topic.SALES),
    ITEM_RETIRED("item.retired", ItemInputs.Retired.class, Topic.SALES),
    INGREDIENT_SET("ingredient.set", IngredientSet.class, Topic.SALES),
    CALENDAR_SET("calendar.set", ItemAhead.CalendarSet.class, Topic.SALES),
    FORECASTS_SET("forecasts.set", ItemAhead.ForecastsSet.class, Topic.SALES),
    ADJUSTMENT("adjustment", ItemAhead.Adjusted.class, Topic.SALES),
    ADJUSTMENT_WITHDRAWN("adjustment.withdrawn", ItemAhead.AdjustmentWithdrawn.class, Topic.SALES),
    ITEM_OPENED("item.opened", ItemPeriods.Opened.class, Topic.PERIODS),
    PERIOD_CLOSED("period.closed", ItemPeriods.PeriodClosed.class, Topic.PERIODS),
    SALES_RESTATED("sales.restated", ItemPeriods.SalesRestated.class, Topic.PERIODS),
    SALE_BOOKED("sale.booked", ItemPeriods.SaleBooked.class, Topic.PERIODS),
    FORECAST_REVISED("forecast.revised", ItemPeriods.ForecastRevised.class, Topic.PERIODS),
    FORECAST_FAILED("forecast.failed", ItemPeriods.ForecastFailed.class, Topic.PERIODS),
    ITEM_CLOSED("item.closed", ItemPeriods.Closed.class, Topic.PERIODS),
    DELIVERY("delivery", ItemReports.Delivery.class, Topic.REPORTS),
    STOCK_COUNT("stock.counted", ItemReports.StockCount.class, Topic.REPORTS),
    WASTE("waste", ItemReports.Waste.class, Topic.REPORTS),
    ORDER_REVIEWED("order.reviewed", ItemReports.Reviewed.class, Topic.REPORTS),
    ORDER("order", ItemDecisions.Ordered.class, Topic.ORDERS),
    ORDERS_ENDED("orders.ended", ItemDecisions.SeasonEnded.class, Topic.ORDERS),
    ORDER_PLAN_WANTED("order-plan.wanted", ItemDecisions.PlanWanted.class, Topic.PLAN_REQUESTS),
    ORDER_PLAN("order-plan", ItemDecisions.Planned.class, Topic.PLANS),
    PROPOSAL("proposal", SupplierEvents.Noticed.class, Topic.PLANS),
    PURCHASE_PLAN_WANTED("purchase-plan.wanted", SupplierEvents.PurchaseWanted.class, Topic.PLAN_REQUESTS),
    PURCHASE_PLAN("purchase-plan", SupplierEvents.PurchasePlanned.class, Topic.PLANS),
    ALLOTMENT("allotment", SupplierEvents.Allotted.class, Topic.PLANS),
    PURCHASE_LINE_CHANGED("purchase-order.line-changed", Purchases.LineChanged.class, Topic.REPORTS),
    PURCHASE_ACCEPTED("purchase-order.accepted", Purchases.Accepted.class, Topic.REPORTS),
    PURCHASE_REOPENED("purchase-order.reopened", Purchases.Reopened.class, Topic.REPORTS),
    PURCHASE_LINE_RECEIVED("purchase-order.line-received", Purchases.LineReceived.class, Topic.REPORTS),
    PURCHASE_ORDER("purchase-order", Purchases.Placed.class, Topic.PURCHASES),
    SHOP_JOINED("shop.joined", Models.Joined.class, Topic.SALES),
    MODEL_DAY_REACHED("model-day.reached", Models.Reached.class, Topic.SALES),
    MODEL_WANTED("demand-model.wanted", Models.Wanted.class, Topic.PLAN_REQUESTS),
    MODEL("demand-model", Models.Trained.class, Topic.PLANS, Topic.SALES),
    MODEL_READY("demand-model.ready", Models.Ready.class, Topic.SALES),

    READING("reading", FarmInputs.Measured.class, Topic.READINGS),
    FORECAST("forecast", FarmInputs.Forecast.class, Topic.READINGS),
    READINGS_ENDED("readings.ended", FarmInputs.ReadingsEnded.class, Topic.READINGS),
    FAILURE("failure", FarmInputs.Failed.class, Topic.FAILURES),
    FAILURES_ENDED("failures.ended", FarmInputs.FailuresEnded.class, Topic.FAILURES),
    READING_AMENDED("reading.amended", FarmInputs.ReadingAmended.class, Topic.READINGS),
    FAILURE_AMENDED("failure.amended", FarmInputs.FailureAmended.class, Topic.FAILURES),
    FARM_REGISTERED("farm.registered", FarmInputs.Registered.class, Topic.READINGS, Topic.FAILURES),
    FARM_RETIRED("farm.retired", FarmInputs.Retired.class, Topic.READINGS, Topic.FAILURES),
    FARM_OPENED("farm.opened", FarmShifts.Opened.class, Topic.SHIFTS),
    SHIFT_OPENED("shift.opened", FarmShifts.ShiftOpened.class, Topic.SHIFTS),
    WEATHER_REVISED("weather.revised", FarmShifts.WeatherRevised.class, Topic.SHIFTS),
    FAILURE_HEARD("failure.heard", FarmShifts.FailureHeard.class, Topic.SHIFTS),
    READING_HEARD("reading.heard", FarmShifts.ReadingHeard.class, Topic.SHIFTS),
    FORECAST_HEARD("forecast.heard", FarmShifts.ForecastHeard.class, Topic.SHIFTS),
    FARM_WATCHED("farm.watched", FarmShifts.Watched.class, Topic.SHIFTS),
    FARM_CLOSED("farm.closed", FarmShifts.Closed.class, Topic.SHIFTS),
    VISIT("visit", FarmReports.Visit.class, Topic.REPORTS),
    UNAVAILABLE("unavailable", FarmReports.Unavailable.class, Topic.REPORTS),
    DISPATCH_REVIEWED("dispatch.reviewed", FarmReports.Reviewed.class, Topic.REPORTS),
    PLAN_AGAIN("dispatch.plan-again", FarmReports.PlanAgain.class, Topic.REPORTS),
    FLEET_ACCEPTED("fleet.accepted", FarmReports.FleetAccepted.class, Topic.REPORTS),
    DISPATCHED("dispatch", FarmDecisions.Dispatched.class, Topic.DISPATCH),
    SEASON_ENDED("season.ended", FarmDecisions.SeasonEnded.class, Topic.DISPATCH),
    FLEET_PLAN_WANTED("fleet-plan.wanted", FarmDecisions.PlanWanted.class, Topic.PLAN_REQUESTS),
    FLEET_PLAN("fleet-plan", FarmDecisions.Planned.class, Topic.PLANS),
    WORK_ORDERS("work-orders", FarmSailing.WorkOrders.class, Topic.REPORTS),
    WORK_PROGRESS("work-order.progress", FarmSailing.Progress.class, Topic.REPORTS),
    WORK_CLOSED("work-order.closed", FarmSailing.Closed.class, Topic.REPORTS),
    CREW_LISTED("crew.listed", FarmSailing.CrewListed.class, Topic.REPORTS),
    TECHNICIAN_SET("technician.set", FarmSailing.TechnicianSet.class, Topic.REPORTS),
    TECHNICIAN_REMOVED("technician.removed", FarmSailing.TechnicianRemoved.class, Topic.REPORTS),
    TECHNICIAN_ABSENT("technician.absent", FarmSailing.Absent.class, Topic.REPORTS),
    DISPATCH_MOVED("dispatch.moved", FarmSailing.Moved.class, Topic.REPORTS),
    SAILING_PLAN_WANTED("sailing-plan.wanted", SailingEvents.Wanted.class, Topic.PLAN_REQUESTS),
    SAILING_PLAN("sailing-plan", SailingEvents.Planned.class, Topic.PLANS),

    FACT_WITHDRAWN("fact.withdrawn", Facts.Withdrawn.class, Topic.REPORTS),
    FACT_CORRECTED("fact.corrected", Facts.Corrected.class, Topic.REPORTS),
    PLAN_REFUSED("plan.refused", PlanRefused.class, Topic.PLANS),
    PACE_SET("pace.set", PaceSet.class, Topic.REPORTS),
    REPLAY_DESCRIBED("replay.described", ReplayDescribed.class, Topic.REPORTS),
    STUDY_REQUESTED("study.requested", Studies.Requested.class, Topic.PLAN_REQUESTS, Topic.REPORTS),
    STUDY_CANCELLED("study.cancelled", Studies.Cancelled.class, Topic.PLAN_REQUESTS, Topic.REPORTS),
    STUDY_PROGRESSED("study.progressed", Studies.Progressed.class, Topic.PLANS),
    STUDY_ENDED("study.ended", Studies.Ended.class, Topic.PLANS),
    BATCH("batch", Batch.class, Topic.BATCHES),
    RUN_CANCELLED("run.cancelled", RunCancelled.class, Topic.BATCHES),
    BATCH_DONE("batch.done", BatchDone.class, Topic.RESULTS),
    HEARTBEAT("heartbeat", Heartbeat.class, Topic.WORKERS),
    ALERT("alert", Alert.class, Topic.ALERTS),
    SITE_CHANGED("site.changed", SiteChanged.class, Topic.CHANGES),
    DEAD_LETTER_RESENT("dead-letter.resent", DeadLetterResent.class, Topic.RESENT_LETTERS),
    DEAD_LETTER("dead-letter", DeadLetter.class, Topic.DEAD_LETTERS);

    /** What a record without a type is, so that the plainest producer needs no headers. */
    private static final Map<String, EventType> PLAIN =
            Map.of(Topic.SALES.id(), SALE, Topic.READINGS.id(), READING, Topic.FAILURES.id(), FAILURE);

    private static final Map<Class<?>, EventType> BY_PAYLOAD = index(EventType::payload);
    private static final Map<String, EventType> BY_ID = index(EventType::id);

    private final String id;
    private final Class<? extends Payload> payload;

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot change.
    private final List<Topic> topics;

    EventType(String name, Class<? extends Payload> payload, Topic... topics) {
        this.id = "dev.leeway." + name;
        this.payload = payload;
        this.topics = List.of(topics);
    }

    private static <K> Map<K, EventType> index(Function<EventType, K> key) {
        return Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(key, Function.identity()));
    }

    public String id() {
        return id;
    }

    public Class<? extends Payload> payload() {
        return payload;
    }

    public List<Topic> topics() {
        return topics;
    }

    public static EventType of(Payload payload) {
        return Objects.requireNonNull(BY_PAYLOAD.get(payload.getClass()));
    }

    public static EventType named(String id) {
        return Objects.requireNonNull(BY_ID.get(id), id);
    }

    /** The type of a record on this topic, from its {@code ce_type} header. */
    public static EventType on(String topic, @Nullable String id) {
        EventType type = id == null ? PLAIN.get(topic) : BY_ID.get(id);
        if (type != null && type.travelsOn(topic)) {
            return type;
        }
        List<String> fitting = Arrays.stream(values())
                .filter(each -> each.travelsOn(topic))
                .map(EventType::id)
                .toList();
        throw new BadInputException(
                "ce_type",
                id == null ? "it is missing" : "'" + id + "' is no type of " + topic,
                Closest.remedy(Objects.requireNonNullElse(id, ""), fitting));
    }

    private boolean travelsOn(String topic) {
        return topics.stream().anyMatch(each -> each.id().equals(topic));
    }

    public BadInputException onlyLive() {
        return new BadInputException("timeline", "a replay takes no " + id, "Send it on the timeline 'live'");
    }

    public BadInputException onlyReplay() {
        return new BadInputException("timeline", "a live site takes no " + id, "Name a replay");
    }
}
