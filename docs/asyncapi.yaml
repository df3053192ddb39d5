asyncapi: 3.0.0
info:
  title: Leeway events
  version: '1'
  description: Kafka records keyed by timeline and site, with CloudEvents headers. docs/events.md gives the rules.
defaultContentType: application/json
channels:
  demand.sales:
    address: demand.sales
    description: Input.
    messages:
      sale: {$ref: '#/components/messages/sale'}
      sale.corrected: {$ref: '#/components/messages/sale.corrected'}
      sales.exported: {$ref: '#/components/messages/sales.exported'}
      sales.ended: {$ref: '#/components/messages/sales.ended'}
      item.registered: {$ref: '#/components/messages/item.registered'}
      item.retired: {$ref: '#/components/messages/item.retired'}
      ingredient.set: {$ref: '#/components/messages/ingredient.set'}
      calendar.set: {$ref: '#/components/messages/calendar.set'}
      forecasts.set: {$ref: '#/components/messages/forecasts.set'}
      adjustment: {$ref: '#/components/messages/adjustment'}
      adjustment.withdrawn: {$ref: '#/components/messages/adjustment.withdrawn'}
      shop.joined: {$ref: '#/components/messages/shop.joined'}
      model-day.reached: {$ref: '#/components/messages/model-day.reached'}
      demand-model: {$ref: '#/components/messages/demand-model'}
      demand-model.ready: {$ref: '#/components/messages/demand-model.ready'}
  demand.periods:
    address: demand.periods
    description: Between the services.
    messages:
      item.opened: {$ref: '#/components/messages/item.opened'}
      period.closed: {$ref: '#/components/messages/period.closed'}
      sale.booked: {$ref: '#/components/messages/sale.booked'}
      sales.restated: {$ref: '#/components/messages/sales.restated'}
      item.closed: {$ref: '#/components/messages/item.closed'}
      forecast.revised: {$ref: '#/components/messages/forecast.revised'}
      forecast.failed: {$ref: '#/components/messages/forecast.failed'}
  weather.readings:
    address: weather.readings
    description: Input.
    messages:
      reading: {$ref: '#/components/messages/reading'}
      forecast: {$ref: '#/components/messages/forecast'}
      readings.ended: {$ref: '#/components/messages/readings.ended'}
      reading.amended: {$ref: '#/components/messages/reading.amended'}
      farm.registered: {$ref: '#/components/messages/farm.registered'}
      farm.retired: {$ref: '#/components/messages/farm.retired'}
  turbine.failures:
    address: turbine.failures
    description: Input.
    messages:
      failure: {$ref: '#/components/messages/failure'}
      failures.ended: {$ref: '#/components/messages/failures.ended'}
      failure.amended: {$ref: '#/components/messages/failure.amended'}
      farm.registered: {$ref: '#/components/messages/farm.registered'}
      farm.retired: {$ref: '#/components/messages/farm.retired'}
  offshore.shifts:
    address: offshore.shifts
    description: Between the services.
    messages:
      farm.opened: {$ref: '#/components/messages/farm.opened'}
      shift.opened: {$ref: '#/components/messages/shift.opened'}
      weather.revised: {$ref: '#/components/messages/weather.revised'}
      failure.heard: {$ref: '#/components/messages/failure.heard'}
      reading.heard: {$ref: '#/components/messages/reading.heard'}
      forecast.heard: {$ref: '#/components/messages/forecast.heard'}
      farm.watched: {$ref: '#/components/messages/farm.watched'}
      farm.closed: {$ref: '#/components/messages/farm.closed'}
  operations.reports:
    address: operations.reports
    description: Input.
    messages:
      delivery: {$ref: '#/components/messages/delivery'}
      stock.counted: {$ref: '#/components/messages/stock.counted'}
      waste: {$ref: '#/components/messages/waste'}
      order.reviewed: {$ref: '#/components/messages/order.reviewed'}
      visit: {$ref: '#/components/messages/visit'}
      unavailable: {$ref: '#/components/messages/unavailable'}
      dispatch.reviewed: {$ref: '#/components/messages/dispatch.reviewed'}
      dispatch.plan-again: {$ref: '#/components/messages/dispatch.plan-again'}
      fleet.accepted: {$ref: '#/components/messages/fleet.accepted'}
      work-orders: {$ref: '#/components/messages/work-orders'}
      work-order.progress: {$ref: '#/components/messages/work-order.progress'}
      work-order.closed: {$ref: '#/components/messages/work-order.closed'}
      crew.listed: {$ref: '#/components/messages/crew.listed'}
      technician.set: {$ref: '#/components/messages/technician.set'}
      technician.removed: {$ref: '#/components/messages/technician.removed'}
      technician.absent: {$ref: '#/components/messages/technician.absent'}
      dispatch.moved: {$ref: '#/components/messages/dispatch.moved'}
      pace.set: {$ref: '#/components/messages/pace.set'}
      fact.withdrawn: {$ref: '#/components/messages/fact.withdrawn'}
      fact.corrected: {$ref: '#/components/messages/fact.corrected'}
      replay.described: {$ref: '#/components/messages/replay.described'}
      study.requested: {$ref: '#/components/messages/study.requested'}
      study.cancelled: {$ref: '#/components/messages/study.cancelled'}
      purchase-order.line-changed: {$ref: '#/components/messages/purchase-order.line-changed'}
      purchase-order.accepted: {$ref: '#/components/messages/purchase-order.accepted'}
      purchase-order.reopened: {$ref: '#/components/messages/purchase-order.reopened'}
      purchase-order.line-received: {$ref: '#/components/messages/purchase-order.line-received'}
  decisions.orders:
    address: decisions.orders
    description: Output.
    messages:
      order: {$ref: '#/components/messages/order'}
      orders.ended: {$ref: '#/components/messages/orders.ended'}
  decisions.purchases:
    address: decisions.purchases
    description: Output.
    messages:
      purchase-order: {$ref: '#/components/messages/purchase-order'}
  decisions.dispatch:
    address: decisions.dispatch
    description: Output.
    messages:
      dispatch: {$ref: '#/components/messages/dispatch'}
      season.ended: {$ref: '#/components/messages/season.ended'}
  operations.alerts:
    address: operations.alerts
    description: Output.
    messages:
      alert: {$ref: '#/components/messages/alert'}
  sites.changes:
    address: sites.changes
    description: Output.
    messages:
      site.changed: {$ref: '#/components/messages/site.changed'}
  plans.requests:
    address: plans.requests
    description: Between the services.
    messages:
      order-plan.wanted: {$ref: '#/components/messages/order-plan.wanted'}
      fleet-plan.wanted: {$ref: '#/components/messages/fleet-plan.wanted'}
      sailing-plan.wanted: {$ref: '#/components/messages/sailing-plan.wanted'}
      study.requested: {$ref: '#/components/messages/study.requested'}
      study.cancelled: {$ref: '#/components/messages/study.cancelled'}
      demand-model.wanted: {$ref: '#/components/messages/demand-model.wanted'}
      purchase-plan.wanted: {$ref: '#/components/messages/purchase-plan.wanted'}
  plans.published:
    address: plans.published
    description: Between the services.
    messages:
      order-plan: {$ref: '#/components/messages/order-plan'}
      fleet-plan: {$ref: '#/components/messages/fleet-plan'}
      sailing-plan: {$ref: '#/components/messages/sailing-plan'}
      plan.refused: {$ref: '#/components/messages/plan.refused'}
      study.progressed: {$ref: '#/components/messages/study.progressed'}
      study.ended: {$ref: '#/components/messages/study.ended'}
      demand-model: {$ref: '#/components/messages/demand-model'}
      proposal: {$ref: '#/components/messages/proposal'}
      purchase-plan: {$ref: '#/components/messages/purchase-plan'}
      allotment: {$ref: '#/components/messages/allotment'}
  simulation.batches:
    address: simulation.batches
    description: Between the services.
    messages:
      batch: {$ref: '#/components/messages/batch'}
      run.cancelled: {$ref: '#/components/messages/run.cancelled'}
  simulation.results:
    address: simulation.results
    description: Between the services.
    messages:
      batch.done: {$ref: '#/components/messages/batch.done'}
  simulation.workers:
    address: simulation.workers
    description: Between the services.
    messages:
      heartbeat: {$ref: '#/components/messages/heartbeat'}
  simulation.workloads:
    address: simulation.workloads
    description: Gzipped chunks of at most 512 KiB, keyed by the SHA-256 of the whole and numbered in the header chunk.
  bulk.chunks:
    address: bulk.chunks
    description: Gzipped chunks of at most 512 KiB, keyed by the SHA-256 of the whole and numbered in the header chunk.
  dead.letters:
    address: dead.letters
    description: Output.
    messages:
      dead-letter: {$ref: '#/components/messages/dead-letter'}
  dead.letters.resent:
    address: dead.letters.resent
    description: Between the dashboard's replicas.
    messages:
      dead-letter.resent: {$ref: '#/components/messages/dead-letter.resent'}
operations:
  receive-demand.sales: {action: receive, channel: {$ref: '#/channels/demand.sales'}}
  receive-weather.readings: {action: receive, channel: {$ref: '#/channels/weather.readings'}}
  receive-turbine.failures: {action: receive, channel: {$ref: '#/channels/turbine.failures'}}
  receive-operations.reports: {action: receive, channel: {$ref: '#/channels/operations.reports'}}
  send-decisions.orders: {action: send, channel: {$ref: '#/channels/decisions.orders'}}
  send-decisions.purchases: {action: send, channel: {$ref: '#/channels/decisions.purchases'}}
  send-decisions.dispatch: {action: send, channel: {$ref: '#/channels/decisions.dispatch'}}
  send-operations.alerts: {action: send, channel: {$ref: '#/channels/operations.alerts'}}
  send-dead.letters: {action: send, channel: {$ref: '#/channels/dead.letters'}}
  send-sites.changes: {action: send, channel: {$ref: '#/channels/sites.changes'}}
components:
  messageTraits:
    cloudEvent:
      headers:
        type: object
        properties:
          ce_specversion: {const: '1.0'}
          ce_type: {type: string, description: The message's name.}
          ce_source: {type: string, description: Who sent it. Leeway's own events have /leeway.}
          ce_id: {type: string, description: Events with the same source and id take effect once.}
          ce_author: {type: string, description: 'The person whose action it is, or follows from.'}
          ce_schemaversion: {const: '1'}
          ce_bulk: {type: string, description: 'Marks a value that only points to the payload, in bulk.chunks.'}
  messages:
    sale.corrected:
      name: dev.leeway.sale.corrected
      summary: What the scheduler makes of a corrected or withdrawn sale.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemInputs.SaleCorrected'}
    sale:
      name: dev.leeway.sale
      summary: Units sold or returned, at a time or on a business day. The default type of its topic.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemInputs.Sale'}
    sales.exported:
      name: dev.leeway.sales.exported
      summary: A live item's totals of some days, which hold in place of the sales that are reported of them.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemInputs.SalesExported'}
    ingredient.set:
      name: dev.leeway.ingredient.set
      summary: A live item tells a dish how much of it one takes. demand-service sends it to itself.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/IngredientSet'}
    sales.ended:
      name: dev.leeway.sales.ended
      summary: Every sale up to this day has been sent, so the day closes.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemInputs.SalesEnded'}
    item.registered:
      name: dev.leeway.item.registered
      summary: Registers an item, or changes a live one.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemInputs.Registered'}
    item.retired:
      name: dev.leeway.item.retired
      summary: Ends the ordering of a live item.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemInputs.Retired'}
    item.opened:
      name: dev.leeway.item.opened
      summary: An item's terms and first forecast.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemPeriods.Opened'}
    sales.restated:
      name: dev.leeway.sales.restated
      summary: The sales of closed days have changed.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemPeriods.SalesRestated'}
    sale.booked:
      name: dev.leeway.sale.booked
      summary: A person's report of a sale is booked.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemPeriods.SaleBooked'}
    period.closed:
      name: dev.leeway.period.closed
      summary: A day's sales, late sales of earlier days, and the forecast from the next day.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemPeriods.PeriodClosed'}
    item.closed:
      name: dev.leeway.item.closed
      summary: No day follows.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemPeriods.Closed'}
    delivery:
      name: dev.leeway.delivery
      summary: Units that arrived today, and whether the rest follows.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemReports.Delivery'}
    stock.counted:
      name: dev.leeway.stock.counted
      summary: The stock at the start of the day, in total or by age.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemReports.StockCount'}
    waste:
      name: dev.leeway.waste
      summary: Units thrown away early.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemReports.Waste'}
    order.reviewed:
      name: dev.leeway.order.reviewed
      summary: A planner accepts or overrides today's order.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemReports.Reviewed'}
    order:
      name: dev.leeway.order
      summary: One day's order. A later one for the same item and date replaces it.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemDecisions.Ordered'}
    orders.ended:
      name: dev.leeway.orders.ended
      summary: An item's replay is over, with its totals.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemDecisions.SeasonEnded'}
    order-plan.wanted:
      name: dev.leeway.order-plan.wanted
      summary: Asks for an order policy.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemDecisions.PlanWanted'}
    order-plan:
      name: dev.leeway.order-plan
      summary: An order policy, with the day from which it holds.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemDecisions.Planned'}
    proposal:
      name: dev.leeway.proposal
      summary: From an item to its supplier's site. Its proposal for a day, a review of it, or its leaving.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/SupplierEvents.Noticed'}
    purchase-plan.wanted:
      name: dev.leeway.purchase-plan.wanted
      summary: Asks for one day's orders to a supplier.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/SupplierEvents.PurchaseWanted'}
    purchase-plan:
      name: dev.leeway.purchase-plan
      summary: One day's orders to a supplier, or why there are none.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/SupplierEvents.PurchasePlanned'}
    allotment:
      name: dev.leeway.allotment
      summary: From a supplier's site to an item. Its line of a purchase order.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/SupplierEvents.Allotted'}
    purchase-order.line-changed:
      name: dev.leeway.purchase-order.line-changed
      summary: Changes a line of a live purchase order, or undoes that.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Purchases.LineChanged'}
    purchase-order.accepted:
      name: dev.leeway.purchase-order.accepted
      summary: Commits a live purchase order as it was shown.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Purchases.Accepted'}
    purchase-order.reopened:
      name: dev.leeway.purchase-order.reopened
      summary: Makes an accepted purchase order a draft again.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Purchases.Reopened'}
    purchase-order.line-received:
      name: dev.leeway.purchase-order.line-received
      summary: What came of one line of a purchase order.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Purchases.LineReceived'}
    purchase-order:
      name: dev.leeway.purchase-order
      summary: A committed purchase order. It comes again only if it is amended or reopened.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Purchases.Placed'}
    reading:
      name: dev.leeway.reading
      summary: Measured wind at hub height and waves. The default type of its topic.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmInputs.Measured'}
    forecast:
      name: dev.leeway.forecast
      summary: Expected wind at hub height and waves.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmInputs.Forecast'}
    readings.ended:
      name: dev.leeway.readings.ended
      summary: Every reading that bears on this shift has been sent.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmInputs.ReadingsEnded'}
    reading.amended:
      name: dev.leeway.reading.amended
      summary: From the scheduler. A person's reading has been corrected or withdrawn.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmInputs.ReadingAmended'}
    failure:
      name: dev.leeway.failure
      summary: A turbine needs a corrective task. The default type of its topic.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmInputs.Failed'}
    failures.ended:
      name: dev.leeway.failures.ended
      summary: Every failure of a replay up to this time has been sent.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmInputs.FailuresEnded'}
    failure.amended:
      name: dev.leeway.failure.amended
      summary: From the scheduler. A failure has been corrected or withdrawn.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmInputs.FailureAmended'}
    farm.registered:
      name: dev.leeway.farm.registered
      summary: Registers a farm, or changes a live one. Send it to both topics with one id.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmInputs.Registered'}
    farm.retired:
      name: dev.leeway.farm.retired
      summary: Ends the dispatching of a live farm. Send it to both topics with one id.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmInputs.Retired'}
    farm.opened:
      name: dev.leeway.farm.opened
      summary: A farm's terms from its next shift.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmShifts.Opened'}
    shift.opened:
      name: dev.leeway.shift.opened
      summary: A shift's weather, new failures and forecast.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmShifts.ShiftOpened'}
    weather.revised:
      name: dev.leeway.weather.revised
      summary: More is known of the weather of a live shift that has been opened.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmShifts.WeatherRevised'}
    failure.heard:
      name: dev.leeway.failure.heard
      summary: A live farm's failure, passed on at once with its id.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmShifts.FailureHeard'}
    reading.heard:
      name: dev.leeway.reading.heard
      summary: A reading that a person gave, for the record.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmShifts.ReadingHeard'}
    forecast.heard:
      name: dev.leeway.forecast.heard
      summary: A forecast that a person sent, for the record.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmShifts.ForecastHeard'}
    farm.watched:
      name: dev.leeway.farm.watched
      summary: A live farm's newest reading, waiting failures and forecast.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmShifts.Watched'}
    farm.closed:
      name: dev.leeway.farm.closed
      summary: No shift follows.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmShifts.Closed'}
    visit:
      name: dev.leeway.visit
      summary: A dispatched visit was done or aborted.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmReports.Visit'}
    unavailable:
      name: dev.leeway.unavailable
      summary: A vessel or technicians cannot work for a time.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmReports.Unavailable'}
    dispatch.reviewed:
      name: dev.leeway.dispatch.reviewed
      summary: A planner accepts or overrides the latest dispatch.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmReports.Reviewed'}
    dispatch.plan-again:
      name: dev.leeway.dispatch.plan-again
      summary: A planner asks for a new draft of the latest shift, or of its rest.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmReports.PlanAgain'}
    fleet.accepted:
      name: dev.leeway.fleet.accepted
      summary: A planner puts a fleet to work.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmReports.FleetAccepted'}
    dispatch:
      name: dev.leeway.dispatch
      summary: One shift's dispatch. A later one for the same farm and shift replaces it.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmDecisions.Dispatched'}
    season.ended:
      name: dev.leeway.season.ended
      summary: A farm's season is over, with its totals.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmDecisions.SeasonEnded'}
    fleet-plan.wanted:
      name: dev.leeway.fleet-plan.wanted
      summary: Asks for policy parameters and a fleet recommendation.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmDecisions.PlanWanted'}
    fleet-plan:
      name: dev.leeway.fleet-plan
      summary: Policy parameters, with the shift from which they hold.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmDecisions.Planned'}
    work-orders:
      name: dev.leeway.work-orders
      summary: Opens, replaces or closes work orders.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmSailing.WorkOrders'}
    work-order.progress:
      name: dev.leeway.work-order.progress
      summary: The hours that an open job still needs.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmSailing.Progress'}
    work-order.closed:
      name: dev.leeway.work-order.closed
      summary: An open job is done, or is no longer wanted.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmSailing.Closed'}
    crew.listed:
      name: dev.leeway.crew.listed
      summary: Replaces a farm's crew list.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmSailing.CrewListed'}
    technician.set:
      name: dev.leeway.technician.set
      summary: Adds someone to the crew list, or replaces the one of that name.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmSailing.TechnicianSet'}
    technician.removed:
      name: dev.leeway.technician.removed
      summary: Takes someone off the crew list.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmSailing.TechnicianRemoved'}
    technician.absent:
      name: dev.leeway.technician.absent
      summary: Someone on the crew list is away.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmSailing.Absent'}
    dispatch.moved:
      name: dev.leeway.dispatch.moved
      summary: A planner moves a job or a technician in the latest sailing plan.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/FarmSailing.Moved'}
    sailing-plan.wanted:
      name: dev.leeway.sailing-plan.wanted
      summary: Asks for one shift's thorough sailing plan.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/internal.SailingEvents.Wanted'}
    sailing-plan:
      name: dev.leeway.sailing-plan
      summary: One shift's thorough sailing plan, or why there is none.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/internal.SailingEvents.Planned'}
    plan.refused:
      name: dev.leeway.plan.refused
      summary: Why a plan could not be made.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/PlanRefused'}
    fact.corrected:
      name: dev.leeway.fact.corrected
      summary: Replaces a fact of a live item or farm.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Facts.Corrected'}
    fact.withdrawn:
      name: dev.leeway.fact.withdrawn
      summary: Takes back a fact of a live item or farm.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Facts.Withdrawn'}
    pace.set:
      name: dev.leeway.pace.set
      summary: Plays, pauses or steps one site of a replay.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/PaceSet'}
    replay.described:
      name: dev.leeway.replay.described
      summary: What a replay was given, and its baseline.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ReplayDescribed'}
    study.requested:
      name: dev.leeway.study.requested
      summary: Asks for a bound, a fleet study or a comparison of methods. Send it to both topics.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Studies.Requested'}
    study.cancelled:
      name: dev.leeway.study.cancelled
      summary: Stops a study. Send it to both topics.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Studies.Cancelled'}
    study.progressed:
      name: dev.leeway.study.progressed
      summary: How far a study has come.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Studies.Progressed'}
    study.ended:
      name: dev.leeway.study.ended
      summary: A study's result, or why there is none.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Studies.Ended'}
    batch:
      name: dev.leeway.batch
      summary: Simulation tasks for the worker that owns the partition.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Batch'}
    run.cancelled:
      name: dev.leeway.run.cancelled
      summary: Nobody waits for this run's batches any more.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/RunCancelled'}
    batch.done:
      name: dev.leeway.batch.done
      summary: A batch's results.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/BatchDone'}
    heartbeat:
      name: dev.leeway.heartbeat
      summary: A worker is alive, with its partitions and back end.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Heartbeat'}
    alert:
      name: dev.leeway.alert
      summary: Something at a live site needs a person, or no longer does.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Alert'}
    site.changed:
      name: dev.leeway.site.changed
      summary: What the API shows of a site has changed.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/SiteChanged'}
    dead-letter.resent:
      name: dev.leeway.dead-letter.resent
      summary: What came of resending a dead letter.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/DeadLetterResent'}
    dead-letter:
      name: dev.leeway.dead-letter
      summary: An event that could not be used, with the reason.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/DeadLetter'}
    calendar.set:
      name: dev.leeway.calendar.set
      summary: Marks or unmarks days of a live item, and gives regressors their values.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemAhead.CalendarSet'}
    forecasts.set:
      name: dev.leeway.forecasts.set
      summary: Gives or withdraws the planner's own forecasts of a live item.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemAhead.ForecastsSet'}
    adjustment:
      name: dev.leeway.adjustment
      summary: A factor, a firm extra or a closure for some days of a live item.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemAhead.Adjusted'}
    adjustment.withdrawn:
      name: dev.leeway.adjustment.withdrawn
      summary: Takes an adjustment back.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemAhead.AdjustmentWithdrawn'}
    shop.joined:
      name: dev.leeway.shop.joined
      summary: From demand-service to itself. An item is new, or has a new history.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Models.Joined'}
    model-day.reached:
      name: dev.leeway.model-day.reached
      summary: From demand-service to itself. A replay's item has all its sales before the day of a model.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Models.Reached'}
    demand-model.wanted:
      name: dev.leeway.demand-model.wanted
      summary: Asks for the model that a timeline's items share.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Models.Wanted'}
    demand-model:
      name: dev.leeway.demand-model
      summary: A version of the model that a timeline's items share, or why there is none.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Models.Trained'}
    demand-model.ready:
      name: dev.leeway.demand-model.ready
      summary: From demand-service to itself. Tells an item of a new model.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/Models.Ready'}
    forecast.revised:
      name: dev.leeway.forecast.revised
      summary: The open day has another forecast.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemPeriods.ForecastRevised'}
    forecast.failed:
      name: dev.leeway.forecast.failed
      summary: A replay's model could not be trained.
      traits: [{$ref: '#/components/messageTraits/cloudEvent'}]
      payload: {$ref: '#/components/schemas/ItemPeriods.ForecastFailed'}
  schemas:
    Alert:
      type: object
      required: [timeline, site, cause, message, time]
      properties:
        timeline: {type: string}
        site: {type: string}
        cause: {enum: ["SILENT_FEED","PLAN_REFUSED","STALLED","FLEET_RECOMMENDED","SAILING_PLAN_FAILED"]}
        message: {type: string}
        time: {type: string, format: date-time}
        cleared: {type: boolean}
    Batch:
      type: object
      required: [timeline, site, number, workloadType, workloadHash, tasks]
      properties:
        timeline: {type: string}
        site: {type: string}
        number: {type: integer}
        urgent: {type: boolean}
        workloadType: {type: string}
        workloadHash: {type: string}
        workload: {anyOf: [{type: string}, {type: 'null'}]}
        workloadAt: {anyOf: [{$ref: '#/components/schemas/Bulk'}, {type: 'null'}]}
        tasks: {type: string}
    BatchDone:
      type: object
      required: [timeline, site, number, worker, nanos]
      properties:
        timeline: {type: string}
        site: {type: string}
        number: {type: integer}
        worker: {type: string}
        nanos: {type: integer}
        results: {anyOf: [{type: string}, {type: 'null'}]}
        failure: {anyOf: [{type: string}, {type: 'null'}]}
    Bulk:
      type: object
      required: [hash, topic, partition, offset, chunks]
      properties:
        hash: {type: string}
        topic: {type: string}
        partition: {type: integer}
        offset: {type: integer}
        chunks: {type: integer}
    DeadLetter:
      type: object
      required: [timeline, site, service, origin, time, reason, headers, value]
      properties:
        timeline: {type: string}
        site: {type: string}
        service: {type: string}
        origin: {type: string}
        time: {type: string, format: date-time}
        reason: {type: string}
        key: {anyOf: [{type: string}, {type: 'null'}]}
        headers: {type: object, additionalProperties: {type: string}}
        value: {type: string, contentEncoding: base64}
    DeadLetterResent:
      type: object
      required: [timeline, site, letter, service, event, lettersBefore, outcome]
      properties:
        timeline: {type: string}
        site: {type: string}
        letter: {type: integer}
        service: {type: string}
        event: {type: string, format: uuid}
        lettersBefore: {type: integer}
        outcome: {enum: ["WAITING","APPLIED","ALREADY_APPLIED","DELIVERED","REFUSED"]}
        refusal: {anyOf: [{type: integer}, {type: 'null'}]}
    Facts.Corrected:
      type: object
      required: [timeline, site, fact, report]
      properties:
        timeline: {type: string}
        site: {type: string}
        fact: {type: string, format: uuid}
        report: {type: object}
        reason: {type: string, default: ""}
    Facts.Withdrawn:
      type: object
      required: [timeline, site, fact]
      properties:
        timeline: {type: string}
        site: {type: string}
        fact: {type: string, format: uuid}
        reason: {type: string, default: ""}
    FarmDecisions.Dispatched:
      type: object
      required: [timeline, farm, dispatch, weather, basis, openedAt]
      properties:
        timeline: {type: string}
        farm: {type: string}
        dispatch: {$ref: '#/components/schemas/offshore.desk.Dispatch'}
        weather: {$ref: '#/components/schemas/offshore.weather.ShiftWeather'}
        basis: {enum: ["MEASURED","FORECAST","LATEST_READING","STALE"]}
        openedAt: {type: string, format: date-time}
        review: {anyOf: [{$ref: '#/components/schemas/Review'}, {type: 'null'}]}
        status: {enum: ["DRAFT","COMMITTED","CANCELLED"], default: "COMMITTED"}
        warnings: {type: array, items: {type: string}, default: []}
        from: {anyOf: [{type: string, format: date-time}, {type: 'null'}]}
        deadline: {anyOf: [{type: string, format: date-time}, {type: 'null'}]}
        sailingPlan: {anyOf: [{$ref: '#/components/schemas/offshore.sailing.SailingPlan'}, {type: 'null'}]}
    FarmDecisions.PlanWanted:
      type: object
      required: [timeline, farm, revision, request]
      properties:
        timeline: {type: string}
        farm: {type: string}
        revision: {type: integer}
        request: {$ref: '#/components/schemas/offshore.desk.PlanRequest'}
    FarmDecisions.Planned:
      type: object
      required: [timeline, farm, revision, plan]
      properties:
        timeline: {type: string}
        farm: {type: string}
        revision: {type: integer}
        plan: {$ref: '#/components/schemas/offshore.desk.Plan'}
    FarmDecisions.SeasonEnded:
      type: object
      required: [timeline, farm, result]
      properties:
        timeline: {type: string}
        farm: {type: string}
        result: {$ref: '#/components/schemas/offshore.desk.SeasonResult'}
        failure: {anyOf: [{type: string}, {type: 'null'}]}
    FarmInputs.Buoy:
      type: object
      required: [station]
      properties:
        station: {type: string}
        windHeightM: {anyOf: [{type: number}, {type: 'null'}]}
    FarmInputs.Failed:
      type: object
      required: [timeline, farm, time, turbine, task]
      properties:
        timeline: {type: string}
        farm: {type: string}
        time: {type: string, format: date-time}
        turbine: {type: string}
        task: {type: string}
        drawn: {type: boolean}
    FarmInputs.FailureAmended:
      type: object
      required: [timeline, farm, was]
      properties:
        timeline: {type: string}
        farm: {type: string}
        was: {$ref: '#/components/schemas/offshore.Failure'}
        failure: {anyOf: [{$ref: '#/components/schemas/offshore.Failure'}, {type: 'null'}]}
    FarmInputs.FailuresEnded:
      type: object
      required: [timeline, farm, time]
      properties:
        timeline: {type: string}
        farm: {type: string}
        time: {type: string, format: date-time}
    FarmInputs.Forecast:
      type: object
      required: [timeline, farm, issued, readings]
      properties:
        timeline: {type: string}
        farm: {type: string}
        issued: {type: string, format: date-time}
        readings: {type: array, items: {$ref: '#/components/schemas/offshore.Reading'}}
    FarmInputs.Measured:
      type: object
      required: [timeline, farm, time]
      properties:
        timeline: {type: string}
        farm: {type: string}
        time: {type: string, format: date-time}
        windMs: {anyOf: [{type: number}, {type: 'null'}]}
        waveM: {anyOf: [{type: number}, {type: 'null'}]}
    FarmInputs.Position:
      type: object
      required: [latitude, longitude]
      properties:
        latitude: {type: number}
        longitude: {type: number}
    FarmInputs.ReadingAmended:
      type: object
      required: [timeline, farm, fact]
      properties:
        timeline: {type: string}
        farm: {type: string}
        fact: {type: string, format: uuid}
        reading: {anyOf: [{$ref: '#/components/schemas/offshore.Reading'}, {type: 'null'}]}
    FarmInputs.ReadingsEnded:
      type: object
      required: [timeline, farm, shift, forecast]
      properties:
        timeline: {type: string}
        farm: {type: string}
        shift: {type: string, format: date-time}
        forecast: {type: array, items: {$ref: '#/components/schemas/offshore.weather.ShiftWeather'}}
    FarmInputs.Registered:
      type: object
      required: [timeline, farm, season, weather, routine]
      properties:
        timeline: {type: string}
        farm: {type: string}
        season: {$ref: '#/components/schemas/offshore.desk.SeasonTerms'}
        weather: {$ref: '#/components/schemas/offshore.weather.WeatherTerms'}
        routine: {$ref: '#/components/schemas/FarmInputs.Routine'}
        replay: {anyOf: [{$ref: '#/components/schemas/Replay'}, {type: 'null'}]}
        replaces: {anyOf: [{type: integer}, {type: 'null'}]}
    FarmInputs.Retired:
      type: object
      required: [timeline, farm]
      properties:
        timeline: {type: string}
        farm: {type: string}
    FarmInputs.Routine:
      type: object
      required: []
      properties:
        notice: {type: string, format: duration, default: "PT0S"}
        staleAfter: {type: string, format: duration, default: "PT3H"}
        unreportedIsDone: {type: boolean, default: true}
        buoy: {anyOf: [{$ref: '#/components/schemas/FarmInputs.Buoy'}, {type: 'null'}]}
        position: {anyOf: [{$ref: '#/components/schemas/FarmInputs.Position'}, {type: 'null'}]}
    FarmReports.Assignment:
      type: object
      required: [vessel, job]
      properties:
        vessel: {type: string}
        job: {type: string}
    FarmReports.FleetAccepted:
      type: object
      required: [timeline, farm, fleet, review]
      properties:
        timeline: {type: string}
        farm: {type: string}
        fleet: {type: string}
        review: {$ref: '#/components/schemas/Review'}
    FarmReports.PlanAgain:
      type: object
      required: [timeline, farm, shift]
      properties:
        timeline: {type: string}
        farm: {type: string}
        shift: {type: string, format: date-time}
        reason: {type: string, default: ""}
        stopsMade: {type: object, additionalProperties: {type: integer}, default: {}}
        inHarbour: {type: array, items: {type: string}, default: []}
    FarmReports.Reviewed:
      type: object
      required: [timeline, farm, shift, review, hold, skip, add]
      properties:
        timeline: {type: string}
        farm: {type: string}
        shift: {type: string, format: date-time}
        review: {$ref: '#/components/schemas/Review'}
        hold: {type: array, items: {type: string}}
        skip: {type: array, items: {type: string}}
        add: {type: array, items: {$ref: '#/components/schemas/FarmReports.Assignment'}}
        expectedVisits: {anyOf: [{type: array, items: {$ref: '#/components/schemas/FarmReports.Assignment'}}, {type: 'null'}]}
        release: {type: array, items: {type: string}, default: []}
        overtime: {type: boolean, default: false}
        expectedTrips: {anyOf: [{type: array, items: {$ref: '#/components/schemas/offshore.sailing.SailingPlan.Trip'}}, {type: 'null'}]}
    FarmReports.Unavailable:
      type: object
      required: [timeline, farm, from, until]
      properties:
        timeline: {type: string}
        farm: {type: string}
        vessel: {anyOf: [{type: string}, {type: 'null'}]}
        base: {anyOf: [{type: string}, {type: 'null'}]}
        technicians: {anyOf: [{type: integer}, {type: 'null'}]}
        from: {type: string, format: date-time}
        until: {type: string, format: date-time}
    FarmReports.Visit:
      type: object
      required: [timeline, farm, job, outcome]
      properties:
        timeline: {type: string}
        farm: {type: string}
        shift: {anyOf: [{type: string, format: date-time}, {type: 'null'}]}
        job: {type: string}
        outcome: {enum: ["DONE","ABORTED"]}
        hours: {anyOf: [{type: number}, {type: 'null'}]}
        hoursLeft: {anyOf: [{type: number}, {type: 'null'}]}
    FarmSailing.Absent:
      type: object
      required: [timeline, farm, technician, from, until]
      properties:
        timeline: {type: string}
        farm: {type: string}
        technician: {type: string}
        from: {type: string, format: date-time}
        until: {type: string, format: date-time}
        reason: {type: string, default: ""}
    FarmSailing.Closed:
      type: object
      required: [timeline, farm, job]
      properties:
        timeline: {type: string}
        farm: {type: string}
        job: {type: string}
        reason: {type: string, default: ""}
    FarmSailing.CrewListed:
      type: object
      required: [timeline, farm, crew]
      properties:
        timeline: {type: string}
        farm: {type: string}
        crew: {type: array, items: {$ref: '#/components/schemas/offshore.sailing.Technician'}}
    FarmSailing.Moved:
      type: object
      required: [timeline, farm, shift, move]
      properties:
        timeline: {type: string}
        farm: {type: string}
        shift: {type: string, format: date-time}
        move: {$ref: '#/components/schemas/offshore.sailing.Move'}
        reason: {type: string, default: ""}
    FarmSailing.Progress:
      type: object
      required: [timeline, farm, job, hoursLeft]
      properties:
        timeline: {type: string}
        farm: {type: string}
        job: {type: string}
        hoursLeft: {type: number}
        reason: {type: string, default: ""}
    FarmSailing.TechnicianRemoved:
      type: object
      required: [timeline, farm, technician]
      properties:
        timeline: {type: string}
        farm: {type: string}
        technician: {type: string}
    FarmSailing.TechnicianSet:
      type: object
      required: [timeline, farm, technician]
      properties:
        timeline: {type: string}
        farm: {type: string}
        technician: {$ref: '#/components/schemas/offshore.sailing.Technician'}
    FarmSailing.WorkOrders:
      type: object
      required: [timeline, farm, orders]
      properties:
        timeline: {type: string}
        farm: {type: string}
        orders: {type: array, items: {$ref: '#/components/schemas/offshore.sailing.WorkOrder'}}
        complete: {type: boolean}
        closed: {type: array, items: {type: string}, default: []}
        onHold: {type: object, additionalProperties: {type: string}, default: {}}
    FarmShifts.Closed:
      type: object
      required: [timeline, farm, lastFailures]
      properties:
        timeline: {type: string}
        farm: {type: string}
        lastFailures: {type: array, items: {$ref: '#/components/schemas/offshore.Failure'}}
    FarmShifts.FailureHeard:
      type: object
      required: [timeline, farm, fact, sent, failure]
      properties:
        timeline: {type: string}
        farm: {type: string}
        fact: {type: string, format: uuid}
        sent: {type: string, format: date-time}
        failure: {$ref: '#/components/schemas/offshore.Failure'}
    FarmShifts.ForecastHeard:
      type: object
      required: [timeline, farm, from, until, worst]
      properties:
        timeline: {type: string}
        farm: {type: string}
        from: {type: string, format: date-time}
        until: {type: string, format: date-time}
        worst: {$ref: '#/components/schemas/offshore.Reading'}
    FarmShifts.Opened:
      type: object
      required: [timeline, farm, season, routine]
      properties:
        timeline: {type: string}
        farm: {type: string}
        season: {$ref: '#/components/schemas/offshore.desk.SeasonTerms'}
        routine: {$ref: '#/components/schemas/FarmInputs.Routine'}
        replay: {anyOf: [{$ref: '#/components/schemas/Replay'}, {type: 'null'}]}
        registration: {anyOf: [{type: integer}, {type: 'null'}]}
    FarmShifts.ReadingHeard:
      type: object
      required: [timeline, farm, fact, sent, reading]
      properties:
        timeline: {type: string}
        farm: {type: string}
        fact: {type: string, format: uuid}
        sent: {type: string, format: date-time}
        reading: {$ref: '#/components/schemas/offshore.Reading'}
    FarmShifts.ShiftOpened:
      type: object
      required: [timeline, farm, shift, basis, openedAt]
      properties:
        timeline: {type: string}
        farm: {type: string}
        shift: {$ref: '#/components/schemas/offshore.desk.Shift'}
        basis: {enum: ["MEASURED","FORECAST","LATEST_READING","STALE"]}
        openedAt: {type: string, format: date-time}
        hours: {type: array, items: {$ref: '#/components/schemas/offshore.Reading'}, default: []}
        failuresHeard: {type: boolean, default: false}
    FarmShifts.Watched:
      type: object
      required: [timeline, farm, waiting]
      properties:
        timeline: {type: string}
        farm: {type: string}
        latest: {anyOf: [{$ref: '#/components/schemas/offshore.Reading'}, {type: 'null'}]}
        silent: {type: boolean}
        waiting: {type: array, items: {$ref: '#/components/schemas/offshore.Failure'}}
        forecast: {type: array, items: {$ref: '#/components/schemas/offshore.Reading'}, default: []}
    FarmShifts.WeatherRevised:
      type: object
      required: [timeline, farm, weather, basis, hours, forecast]
      properties:
        timeline: {type: string}
        farm: {type: string}
        weather: {$ref: '#/components/schemas/offshore.weather.ShiftWeather'}
        basis: {enum: ["MEASURED","FORECAST","LATEST_READING","STALE"]}
        hours: {type: array, items: {$ref: '#/components/schemas/offshore.Reading'}}
        forecast: {type: array, items: {$ref: '#/components/schemas/offshore.weather.ShiftWeather'}}
    Heartbeat:
      type: object
      required: [timeline, site, time, backend, threads, partitions, running, finished]
      properties:
        timeline: {type: string}
        site: {type: string}
        time: {type: string, format: date-time}
        backend: {type: string}
        threads: {type: integer}
        partitions: {type: array, items: {type: integer}}
        running: {type: integer}
        finished: {type: integer}
    IngredientSet:
      type: object
      required: [timeline, item, ingredient, amount]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        ingredient: {type: string}
        amount: {type: number}
    Input:
      type: object
      required: [name, value, fingerprint]
      properties:
        name: {type: string}
        value: {type: string}
        fingerprint: {type: string}
    ItemAhead.Adjusted:
      type: object
      required: [timeline, item, adjustment]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        id: {anyOf: [{type: string, format: uuid}, {type: 'null'}]}
        adjustment: {$ref: '#/components/schemas/inventory.forecast.Adjustment'}
    ItemAhead.AdjustmentWithdrawn:
      type: object
      required: [timeline, item, id]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        id: {type: string, format: uuid}
        reason: {type: string, default: ""}
    ItemAhead.CalendarSet:
      type: object
      required: [timeline, item]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        days: {type: array, items: {$ref: '#/components/schemas/ItemAhead.Marks'}, default: []}
        regressors: {type: array, items: {$ref: '#/components/schemas/inventory.forecast.Regressor'}, default: []}
        withdrawnRegressors: {type: array, items: {type: string}, default: []}
    ItemAhead.ForecastsSet:
      type: object
      required: [timeline, item]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        days: {type: array, items: {$ref: '#/components/schemas/inventory.forecast.ForecastDay'}, default: []}
        withdrawn: {type: array, items: {type: string, format: date}, default: []}
    ItemAhead.Marks:
      type: object
      required: [date]
      properties:
        date: {type: string, format: date}
        closed: {anyOf: [{type: boolean}, {type: 'null'}]}
        holiday: {anyOf: [{type: boolean}, {type: 'null'}]}
        promotion: {anyOf: [{type: boolean}, {type: 'null'}]}
    ItemDecisions.Ordered:
      type: object
      required: [timeline, item, date, quantity, decision]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        date: {type: string, format: date}
        quantity: {type: integer}
        decision: {$ref: '#/components/schemas/inventory.desk.Decision'}
        review: {anyOf: [{$ref: '#/components/schemas/Review'}, {type: 'null'}]}
        status: {enum: ["DRAFT","COMMITTED","CANCELLED"], default: "DRAFT"}
        warnings: {type: array, items: {type: string}, default: []}
        period: {enum: ["DAY","WEEK","MONTH"], default: "DAY"}
        step: {type: number, default: 1.0}
        amount: {anyOf: [{type: number}, {type: 'null'}]}
        unit: {anyOf: [{type: string}, {type: 'null'}]}
        supplier: {anyOf: [{type: string}, {type: 'null'}]}
    ItemDecisions.PlanWanted:
      type: object
      required: [timeline, item, revision, request]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        revision: {type: integer}
        request: {$ref: '#/components/schemas/inventory.desk.PlanRequest'}
        number: {anyOf: [{type: integer}, {type: 'null'}]}
    ItemDecisions.Planned:
      type: object
      required: [timeline, item, revision, plan]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        revision: {type: integer}
        plan: {$ref: '#/components/schemas/inventory.desk.Plan'}
        number: {anyOf: [{type: integer}, {type: 'null'}]}
    ItemDecisions.SeasonEnded:
      type: object
      required: [timeline, item, ledger]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        ledger: {$ref: '#/components/schemas/inventory.desk.Ledger'}
        failure: {anyOf: [{type: string}, {type: 'null'}]}
        forecastError: {$ref: '#/components/schemas/inventory.desk.ForecastError', default: {"periods":0,"sold":0.0,"absolute":0.0,"excess":0.0,"covered":0.0}}
        needingReview: {type: integer, default: 0}
    ItemInputs.Amendment:
      type: object
      required: []
      properties:
        scope: {enum: ["OWN","SHARED","OVERRULING"], default: "OVERRULING"}
        keep: {type: array, items: {type: string}, default: []}
        expectedRevision: {anyOf: [{type: integer}, {type: 'null'}]}
    ItemInputs.Registered:
      type: object
      required: [timeline, item, terms, from]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        terms: {$ref: '#/components/schemas/inventory.Item'}
        method: {enum: ["AUTO","EXACT","LOOKAHEAD","SILVER","SILVER_SIMULATED","FIXED_QUANTITIES","FIXED_TIMING","PAR"], default: "AUTO"}
        from: {type: string, format: date}
        history: {anyOf: [{type: array, items: {$ref: '#/components/schemas/inventory.SalesDay'}}, {type: 'null'}]}
        ahead: {anyOf: [{$ref: '#/components/schemas/inventory.forecast.Ahead'}, {type: 'null'}]}
        routine: {$ref: '#/components/schemas/ItemInputs.Routine', default: {"timeZone":"UTC","cutOff":"00:00:00","grace":"PT15M","unreportedIsDone":true}}
        replay: {anyOf: [{$ref: '#/components/schemas/Replay'}, {type: 'null'}]}
        amendment: {$ref: '#/components/schemas/ItemInputs.Amendment', default: {"scope":"OVERRULING","keep":[],"expectedRevision":null}}
        models: {anyOf: [{$ref: '#/components/schemas/Models.Season'}, {type: 'null'}]}
    ItemInputs.Retired:
      type: object
      required: [timeline, item]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
    ItemInputs.Routine:
      type: object
      required: []
      properties:
        timeZone: {type: string, default: "UTC"}
        cutOff: {type: string, default: "00:00:00"}
        grace: {type: string, format: duration, default: "PT15M"}
        unreportedIsDone: {type: boolean, default: true}
    ItemInputs.Sale:
      type: object
      required: [timeline, item, quantity]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        time: {anyOf: [{type: string, format: date-time}, {type: 'null'}]}
        date: {anyOf: [{type: string, format: date}, {type: 'null'}]}
        quantity: {type: number}
        soldOut: {type: boolean}
        closed: {type: boolean}
        holiday: {type: boolean}
        promotion: {type: boolean}
    ItemInputs.SaleCorrected:
      type: object
      required: [timeline, item, was]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        was: {$ref: '#/components/schemas/inventory.SalesDay'}
        now: {anyOf: [{$ref: '#/components/schemas/inventory.SalesDay'}, {type: 'null'}]}
    ItemInputs.SalesEnded:
      type: object
      required: [timeline, item, date]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        date: {type: string, format: date}
    ItemInputs.SalesExported:
      type: object
      required: [timeline, item, days]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        days: {type: array, items: {$ref: '#/components/schemas/inventory.SalesDay'}}
        file: {type: string, default: ""}
    ItemPeriods.Change:
      type: object
      required: [kind, summary]
      properties:
        kind: {type: string}
        summary: {type: string}
        reason: {type: string, default: ""}
    ItemPeriods.Closed:
      type: object
      required: [timeline, item]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
    ItemPeriods.ForecastFailed:
      type: object
      required: [timeline, item, reason]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        reason: {type: string}
    ItemPeriods.ForecastRevised:
      type: object
      required: [timeline, item, forecast]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        forecast: {$ref: '#/components/schemas/inventory.forecast.Forecast'}
        changes: {type: array, items: {$ref: '#/components/schemas/ItemPeriods.Change'}, default: []}
    ItemPeriods.Opened:
      type: object
      required: [timeline, item, terms, method, forecast, routine]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        terms: {$ref: '#/components/schemas/inventory.Item'}
        method: {enum: ["AUTO","EXACT","LOOKAHEAD","SILVER","SILVER_SIMULATED","FIXED_QUANTITIES","FIXED_TIMING","PAR"]}
        forecast: {$ref: '#/components/schemas/inventory.forecast.Forecast'}
        routine: {$ref: '#/components/schemas/ItemInputs.Routine'}
        replay: {anyOf: [{$ref: '#/components/schemas/Replay'}, {type: 'null'}]}
        revision: {anyOf: [{type: integer}, {type: 'null'}]}
        sameMethod: {type: boolean}
        provisional: {type: boolean}
    ItemPeriods.PeriodClosed:
      type: object
      required: [timeline, item, period, late]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        period: {$ref: '#/components/schemas/inventory.forecast.ClosedPeriod'}
        silent: {type: boolean}
        late: {type: array, items: {$ref: '#/components/schemas/inventory.SalesDay'}}
    ItemPeriods.SaleBooked:
      type: object
      required: [timeline, item, fact, sale]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        fact: {type: string, format: uuid}
        sale: {$ref: '#/components/schemas/inventory.SalesDay'}
    ItemPeriods.SalesRestated:
      type: object
      required: [timeline, item, days, forecast]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        days: {type: array, items: {$ref: '#/components/schemas/inventory.SalesDay'}}
        forecast: {$ref: '#/components/schemas/inventory.forecast.Forecast'}
        heard: {type: array, items: {type: string, format: date}, default: []}
        drifts: {anyOf: [{type: array, items: {type: string, format: date}}, {type: 'null'}]}
        changes: {type: array, items: {$ref: '#/components/schemas/ItemPeriods.Change'}, default: []}
    ItemReports.Delivery:
      type: object
      required: [timeline, item, quantity]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        date: {anyOf: [{type: string, format: date}, {type: 'null'}]}
        quantity: {type: number}
        restFollows: {type: boolean}
        lifeLeft: {anyOf: [{type: integer}, {type: 'null'}]}
    ItemReports.Reviewed:
      type: object
      required: [timeline, item, date, review]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        date: {type: string, format: date}
        review: {$ref: '#/components/schemas/Review'}
        quantity: {anyOf: [{type: integer}, {type: 'null'}]}
        expectedQuantity: {anyOf: [{type: integer}, {type: 'null'}]}
        amount: {anyOf: [{type: number}, {type: 'null'}]}
    ItemReports.StockCount:
      type: object
      required: [timeline, item, onHand]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        date: {anyOf: [{type: string, format: date}, {type: 'null'}]}
        onHand: {type: array, items: {type: number}}
    ItemReports.Waste:
      type: object
      required: [timeline, item, quantity]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        date: {anyOf: [{type: string, format: date}, {type: 'null'}]}
        quantity: {type: number}
    Models.Joined:
      type: object
      required: [timeline, item, name]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        name: {type: string}
        lenders: {type: array, items: {type: string}, default: []}
    Models.Reached:
      type: object
      required: [timeline, items, days]
      properties:
        timeline: {type: string}
        items: {type: integer}
        days: {type: array, items: {type: string, format: date}}
    Models.Ready:
      type: object
      required: [timeline, item, version]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        version: {type: integer}
        redraft: {type: boolean}
    Models.Season:
      type: object
      required: [items, days]
      properties:
        items: {type: integer}
        days: {type: array, items: {type: string, format: date}}
    Models.Trained:
      type: object
      required: [timeline, version, asOf]
      properties:
        timeline: {type: string}
        version: {type: integer}
        asOf: {type: string, format: date}
        items: {type: integer, default: 0}
        model: {anyOf: [{type: string, contentEncoding: base64}, {type: 'null'}]}
        failure: {anyOf: [{type: string}, {type: 'null'}]}
    Models.Wanted:
      type: object
      required: [timeline, version, asOf, series]
      properties:
        timeline: {type: string}
        version: {type: integer}
        asOf: {type: string, format: date}
        series: {type: string, contentEncoding: base64}
    Pace:
      type: object
      required: [speed]
      properties:
        speed: {type: number}
        paused: {type: boolean}
    PaceSet:
      type: object
      required: [timeline, site, pace, steps]
      properties:
        timeline: {type: string}
        site: {type: string}
        pace: {$ref: '#/components/schemas/Pace'}
        steps: {type: integer}
    PlanRefused:
      type: object
      required: [timeline, site, reason]
      properties:
        timeline: {type: string}
        site: {type: string}
        reason: {type: string}
        revision: {anyOf: [{type: integer}, {type: 'null'}]}
    Purchases.Accepted:
      type: object
      required: [timeline, site, order, version]
      properties:
        timeline: {type: string}
        site: {type: string}
        order: {type: string, format: uuid}
        version: {type: integer}
    Purchases.LineChanged:
      type: object
      required: [timeline, site, order, item]
      properties:
        timeline: {type: string}
        site: {type: string}
        order: {type: string, format: uuid}
        item: {type: string}
        amount: {anyOf: [{type: number}, {type: 'null'}]}
        reason: {type: string, default: ""}
    Purchases.LineReceived:
      type: object
      required: [timeline, item, order, due, amount]
      properties:
        timeline: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        item: {type: string}
        order: {type: string, format: uuid}
        due: {type: string, format: date}
        date: {anyOf: [{type: string, format: date}, {type: 'null'}]}
        amount: {type: number}
        restFollows: {type: boolean}
        lifeLeft: {anyOf: [{type: integer}, {type: 'null'}]}
    Purchases.Placed:
      type: object
      required: [timeline, site, id, revision, status, supplier, date, deliveryDate, lines, value, fee, load, warnings]
      properties:
        timeline: {type: string}
        site: {type: string}
        id: {type: string, format: uuid}
        revision: {type: integer}
        status: {enum: ["DRAFT","COMMITTED","CANCELLED"]}
        supplier: {type: string}
        location: {anyOf: [{type: string}, {type: 'null'}]}
        date: {type: string, format: date}
        deliveryDate: {type: string, format: date}
        review: {anyOf: [{$ref: '#/components/schemas/Review'}, {type: 'null'}]}
        lines: {type: array, items: {$ref: '#/components/schemas/Purchases.PlacedLine'}}
        value: {type: number}
        fee: {type: number}
        load: {type: number}
        warnings: {type: array, items: {type: string}}
    Purchases.PlacedLine:
      type: object
      required: [item, packSize, packs, amount, unitCost, value]
      properties:
        item: {type: string}
        supplierCode: {anyOf: [{type: string}, {type: 'null'}]}
        unit: {anyOf: [{type: string}, {type: 'null'}]}
        packSize: {type: number}
        packs: {type: number}
        amount: {type: number}
        unitCost: {type: number}
        value: {type: number}
    Purchases.Reopened:
      type: object
      required: [timeline, site, order]
      properties:
        timeline: {type: string}
        site: {type: string}
        order: {type: string, format: uuid}
    Replay:
      type: object
      required: [title, steps, pace]
      properties:
        title: {type: string}
        steps: {type: integer}
        pace: {$ref: '#/components/schemas/Pace'}
        delay: {type: integer, default: 0}
        together: {type: array, items: {$ref: '#/components/schemas/Replay.Headcount'}, default: []}
    Replay.Headcount:
      type: object
      required: [from, items]
      properties:
        from: {type: string, format: date}
        items: {type: integer}
    ReplayDescribed:
      type: object
      required: [timeline, fingerprint, inputs]
      properties:
        timeline: {type: string}
        fingerprint: {type: string}
        inputs: {type: array, items: {$ref: '#/components/schemas/Input'}}
        together: {type: array, items: {type: string}, default: []}
        warnings: {type: array, items: {type: string}, default: []}
        baseline: {anyOf: [{$ref: '#/components/schemas/ReplayDescribed.Baseline'}, {type: 'null'}]}
        rivals: {type: array, items: {$ref: '#/components/schemas/ReplayDescribed.Rival'}, default: []}
    ReplayDescribed.Baseline:
      type: object
      required: [days, items]
      properties:
        days: {type: array, items: {$ref: '#/components/schemas/ReplayDescribed.BaselineDay'}}
        items: {type: array, items: {$ref: '#/components/schemas/ReplayDescribed.BaselineItem'}}
    ReplayDescribed.BaselineDay:
      type: object
      required: [date, ledger]
      properties:
        date: {type: string, format: date}
        ledger: {$ref: '#/components/schemas/inventory.desk.Ledger'}
    ReplayDescribed.BaselineItem:
      type: object
      required: [item, level, ledger]
      properties:
        item: {type: string}
        level: {type: integer}
        ledger: {$ref: '#/components/schemas/inventory.desk.Ledger'}
    ReplayDescribed.Rival:
      type: object
      required: [name, ledger]
      properties:
        name: {type: string}
        strongest: {type: boolean}
        keepsService: {type: boolean}
        ledger: {$ref: '#/components/schemas/inventory.desk.Ledger'}
        days: {type: array, items: {$ref: '#/components/schemas/ReplayDescribed.BaselineDay'}, default: []}
        items: {type: array, items: {$ref: '#/components/schemas/ReplayDescribed.RivalItem'}, default: []}
    ReplayDescribed.RivalItem:
      type: object
      required: [item, ledger]
      properties:
        item: {type: string}
        ledger: {$ref: '#/components/schemas/inventory.desk.Ledger'}
    Review:
      type: object
      required: [by, time, reason]
      properties:
        by: {type: string}
        time: {type: string, format: date-time}
        overridden: {type: boolean}
        reason: {type: string}
    RunCancelled:
      type: object
      required: [timeline, site]
      properties:
        timeline: {type: string}
        site: {type: string}
    SiteChanged:
      type: object
      required: [timeline, site]
      properties:
        timeline: {type: string}
        site: {type: string}
    Studies.Cancelled:
      type: object
      required: [timeline]
      properties:
        timeline: {type: string}
    Studies.Ended:
      type: object
      required: [timeline]
      properties:
        timeline: {type: string}
        result: {anyOf: [{type: object}, {type: 'null'}]}
        failure: {anyOf: [{type: string}, {type: 'null'}]}
    Studies.MethodsRequest:
      type: object
      required: [item, firstDay]
      properties:
        item: {$ref: '#/components/schemas/inventory.Item'}
        firstDay: {type: string, format: date}
    Studies.Progressed:
      type: object
      required: [timeline, done, total]
      properties:
        timeline: {type: string}
        done: {type: integer}
        total: {type: integer}
    Studies.Requested:
      type: object
      required: [timeline, title, by]
      properties:
        timeline: {type: string}
        title: {type: string}
        by: {type: string}
        bound: {anyOf: [{$ref: '#/components/schemas/planning.fleet.BoundRequest'}, {type: 'null'}]}
        fleet: {anyOf: [{$ref: '#/components/schemas/planning.fleet.StudyRequest'}, {type: 'null'}]}
        comparison: {anyOf: [{$ref: '#/components/schemas/Studies.MethodsRequest'}, {type: 'null'}]}
        files: {type: array, items: {type: string}, default: []}
        budget: {anyOf: [{$ref: '#/components/schemas/planning.fleet.BudgetRequest'}, {type: 'null'}]}
    SupplierEvents.Allotted:
      type: object
      required: [timeline, site, from, share]
      properties:
        timeline: {type: string}
        site: {type: string}
        from: {type: string}
        share: {type: string, contentEncoding: base64}
    SupplierEvents.Noticed:
      type: object
      required: [timeline, site, notice]
      properties:
        timeline: {type: string}
        site: {type: string}
        notice: {type: string, contentEncoding: base64}
    SupplierEvents.PurchasePlanned:
      type: object
      required: [timeline, site, date, number]
      properties:
        timeline: {type: string}
        site: {type: string}
        date: {type: string, format: date}
        number: {type: integer}
        purchase: {anyOf: [{type: string, contentEncoding: base64}, {type: 'null'}]}
        failure: {anyOf: [{type: string}, {type: 'null'}]}
    SupplierEvents.PurchaseWanted:
      type: object
      required: [timeline, site, date, number, proposals]
      properties:
        timeline: {type: string}
        site: {type: string}
        date: {type: string, format: date}
        number: {type: integer}
        proposals: {type: string, contentEncoding: base64}
    internal.SailingEvents.Planned:
      type: object
      required: [timeline, farm, shift, fingerprint]
      properties:
        timeline: {type: string}
        farm: {type: string}
        shift: {type: string, format: date-time}
        fingerprint: {type: string}
        plan: {anyOf: [{$ref: '#/components/schemas/offshore.sailing.SailingPlan'}, {type: 'null'}]}
        failure: {anyOf: [{type: string}, {type: 'null'}]}
    internal.SailingEvents.Wanted:
      type: object
      required: [timeline, farm, shift, fingerprint, request]
      properties:
        timeline: {type: string}
        farm: {type: string}
        shift: {type: string, format: date-time}
        fingerprint: {type: string}
        request: {type: string, contentEncoding: base64}
    inventory.CalendarDay:
      type: object
      required: [date]
      properties:
        date: {type: string, format: date}
        closed: {type: boolean}
        holiday: {type: boolean}
        promotion: {type: boolean}
    inventory.Costs:
      type: object
      required: [order, unit, holding, waste, shortage]
      properties:
        order: {type: number}
        unit: {type: number}
        holding: {type: number}
        waste: {type: number}
        shortage: {type: number}
    inventory.Demand:
      type: object
      required: [distribution, mean, sd, probabilities]
      properties:
        distribution: {enum: ["POISSON","NEGATIVE_BINOMIAL","NORMAL","GAMMA","EMPIRICAL"]}
        mean: {type: number}
        sd: {type: number}
        probabilities: {type: array, items: {type: number}}
        mixture: {anyOf: [{$ref: '#/components/schemas/inventory.Demand.Mixture'}, {type: 'null'}]}
    inventory.Demand.Mixture:
      type: object
      required: [none, mean, sd, firm]
      properties:
        none: {type: number}
        mean: {type: number}
        sd: {type: number}
        firm: {type: number}
    inventory.Dish:
      type: object
      required: [name, amount]
      properties:
        name: {type: string}
        amount: {type: number}
    inventory.Item:
      type: object
      required: [name, shelfLife, leadTime, issuing, unmet, costs, terms, schedule, discount, stock, demand]
      properties:
        name: {type: string}
        shelfLife: {type: integer}
        leadTime: {type: integer}
        issuing: {enum: ["FIFO","LIFO"]}
        unmet: {enum: ["LOST","BACKLOG"]}
        costs: {$ref: '#/components/schemas/inventory.Costs'}
        service: {anyOf: [{$ref: '#/components/schemas/inventory.Service'}, {type: 'null'}]}
        terms: {$ref: '#/components/schemas/inventory.OrderTerms'}
        schedule: {$ref: '#/components/schemas/inventory.Schedule'}
        discount: {type: number}
        parLevel: {anyOf: [{type: integer}, {type: 'null'}]}
        stock: {$ref: '#/components/schemas/inventory.Stock'}
        demand: {type: array, items: {$ref: '#/components/schemas/inventory.Demand'}}
        endless: {type: boolean}
        period: {enum: ["DAY","WEEK","MONTH"], default: "DAY"}
        country: {anyOf: [{type: string}, {type: 'null'}]}
        like: {anyOf: [{type: string}, {type: 'null'}]}
        supplier: {anyOf: [{$ref: '#/components/schemas/inventory.Supplier'}, {type: 'null'}]}
        deliverTo: {type: string, default: ""}
        supplierCode: {anyOf: [{type: string}, {type: 'null'}]}
        load: {type: number, default: 1.0}
        unit: {anyOf: [{type: string}, {type: 'null'}]}
        step: {type: number, default: 1.0}
        displayMinimum: {type: number, default: 0.0}
        markdown: {anyOf: [{$ref: '#/components/schemas/inventory.Markdown'}, {type: 'null'}]}
        lifoShare: {type: number, default: 0.0}
        dishes: {type: array, items: {$ref: '#/components/schemas/inventory.Dish'}, default: []}
    inventory.Markdown:
      type: object
      required: [price, share]
      properties:
        lastDays: {type: integer, default: 1}
        price: {type: number}
        share: {type: number}
    inventory.OrderTerms:
      type: object
      required: [packSize, minOrder, maxOrder]
      properties:
        packSize: {type: integer}
        minOrder: {type: integer}
        maxOrder: {type: integer}
    inventory.SalesDay:
      type: object
      required: [date, quantity]
      properties:
        date: {type: string, format: date}
        quantity: {type: number}
        soldOut: {type: boolean}
        closed: {type: boolean}
        holiday: {type: boolean}
        promotion: {type: boolean}
    inventory.Schedule:
      type: object
      required: [orderDays, closedDays, closedDates]
      properties:
        orderDays: {type: array, items: {enum: ["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]}}
        closedDays: {type: array, items: {enum: ["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]}}
        closedDates: {type: array, items: {type: string, format: date}}
        from: {anyOf: [{type: string}, {type: 'null'}]}
        until: {anyOf: [{type: string}, {type: 'null'}]}
    inventory.Service:
      type: object
      required: [measure, target]
      properties:
        measure: {enum: ["FILL_RATE_PER_PERIOD","FILL_RATE_PER_CYCLE","IN_STOCK"]}
        target: {type: number}
    inventory.Stock:
      type: object
      required: [onHand, onOrder, backlog]
      properties:
        onHand: {type: array, items: {type: number}}
        onOrder: {type: array, items: {type: number}}
        backlog: {type: number}
    inventory.Supplier:
      type: object
      required: [name]
      properties:
        name: {type: string}
        deliveries: {type: array, items: {$ref: '#/components/schemas/inventory.Supplier.Delivery'}, default: []}
        cutOff: {anyOf: [{type: string}, {type: 'null'}]}
        closed: {type: array, items: {type: string, format: date}, default: []}
        fee: {type: number, default: 0.0}
        minimumValue: {type: number, default: 0.0}
        capacity: {anyOf: [{type: number}, {type: 'null'}]}
        shared: {type: boolean}
    inventory.Supplier.Delivery:
      type: object
      required: [ordered, arrives]
      properties:
        ordered: {enum: ["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]}
        arrives: {enum: ["MONDAY","TUESDAY","WEDNESDAY","THURSDAY","FRIDAY","SATURDAY","SUNDAY"]}
    inventory.desk.Decision:
      type: object
      required: [item, date, quantity, method, stock, forecastMean, forecastSd, reason]
      properties:
        item: {type: string}
        date: {type: string, format: date}
        quantity: {type: integer}
        method: {enum: ["AUTO","EXACT","LOOKAHEAD","SILVER","SILVER_SIMULATED","FIXED_QUANTITIES","FIXED_TIMING","PAR"]}
        planFrom: {anyOf: [{type: string, format: date}, {type: 'null'}]}
        fallback: {type: boolean}
        stock: {$ref: '#/components/schemas/inventory.Stock'}
        forecastMean: {type: number}
        forecastSd: {type: number}
        reason: {type: string}
        needsReview: {type: boolean}
        doubts: {type: array, items: {type: string}, default: []}
        deliveryDate: {anyOf: [{type: string, format: date}, {type: 'null'}]}
        band: {anyOf: [{$ref: '#/components/schemas/inventory.desk.Decision.Band'}, {type: 'null'}]}
    inventory.desk.Decision.Band:
      type: object
      required: [low, high]
      properties:
        low: {type: integer}
        high: {type: integer}
    inventory.desk.ForecastError:
      type: object
      required: []
      properties:
        periods: {type: integer, default: 0}
        sold: {type: number, default: 0.0}
        absolute: {type: number, default: 0.0}
        excess: {type: number, default: 0.0}
        covered: {type: number, default: 0.0}
    inventory.desk.Ledger:
      type: object
      required: [days, orders, demand, served, ordered, wasted, orderCost, unitCost, holdingCost, wasteCost, shortageCost, demandCost]
      properties:
        days: {type: integer}
        orders: {type: integer}
        demand: {type: number}
        served: {type: number}
        ordered: {type: number}
        wasted: {type: number}
        orderCost: {type: number}
        unitCost: {type: number}
        holdingCost: {type: number}
        wasteCost: {type: number}
        shortageCost: {type: number}
        demandCost: {type: number}
    inventory.desk.OrderCurve:
      type: object
      required: [positions, orders]
      properties:
        positions: {type: array, items: {type: integer}}
        orders: {type: array, items: {type: integer}}
    inventory.desk.Plan:
      type: object
      required: [method, from, days, means, tuning, curves, levels, quantities]
      properties:
        method: {enum: ["AUTO","EXACT","LOOKAHEAD","SILVER","SILVER_SIMULATED","FIXED_QUANTITIES","FIXED_TIMING","PAR"]}
        from: {type: string, format: date}
        days: {type: integer}
        means: {type: array, items: {type: number}}
        table: {anyOf: [{$ref: '#/components/schemas/inventory.exact.PolicyTable'}, {type: 'null'}]}
        tuning: {$ref: '#/components/schemas/inventory.heuristic.Tuning'}
        curves: {type: array, items: {$ref: '#/components/schemas/inventory.desk.OrderCurve'}}
        levels: {type: array, items: {$ref: '#/components/schemas/inventory.horizon.Level'}}
        quantities: {type: array, items: {type: integer}}
        base: {anyOf: [{$ref: '#/components/schemas/inventory.heuristic.BasePlan'}, {type: 'null'}]}
    inventory.desk.PlanRequest:
      type: object
      required: [item, method, stock, forecast, cause]
      properties:
        item: {$ref: '#/components/schemas/inventory.Item'}
        method: {enum: ["AUTO","EXACT","LOOKAHEAD","SILVER","SILVER_SIMULATED","FIXED_QUANTITIES","FIXED_TIMING","PAR"]}
        stock: {$ref: '#/components/schemas/inventory.Stock'}
        forecast: {$ref: '#/components/schemas/inventory.forecast.Forecast'}
        cause: {enum: ["NO_PLAN","CALENDAR","DRIFT","STOCK"]}
    inventory.exact.Extent:
      type: object
      required: [caps, ceiling, debt]
      properties:
        caps: {type: array, items: {type: integer}}
        ceiling: {type: integer}
        debt: {type: integer}
    inventory.exact.PolicyTable:
      type: object
      required: [shelf, start, firstOrder, later]
      properties:
        shelf: {$ref: '#/components/schemas/inventory.horizon.Shelf'}
        start: {type: array, items: {type: integer}}
        firstOrder: {type: integer}
        later: {type: array, items: {$ref: '#/components/schemas/inventory.exact.PolicyTable.Page'}}
    inventory.exact.PolicyTable.Page:
      type: object
      required: [extent, orders]
      properties:
        extent: {$ref: '#/components/schemas/inventory.exact.Extent'}
        orders: {type: string, contentEncoding: base64}
    inventory.forecast.Adjustment:
      type: object
      required: [from, to]
      properties:
        from: {type: string, format: date}
        to: {type: string, format: date}
        factor: {type: number, default: 1.0}
        extra: {type: number, default: 0.0}
        closed: {type: boolean}
        note: {type: string, default: ""}
    inventory.forecast.Ahead:
      type: object
      required: [calendar, forecasts]
      properties:
        calendar: {type: array, items: {$ref: '#/components/schemas/inventory.CalendarDay'}}
        forecasts: {type: array, items: {$ref: '#/components/schemas/inventory.forecast.ForecastDay'}}
        regressors: {type: array, items: {$ref: '#/components/schemas/inventory.forecast.Regressor'}, default: []}
        adjustments: {type: array, items: {$ref: '#/components/schemas/inventory.forecast.Adjustment'}, default: []}
    inventory.forecast.ClosedPeriod:
      type: object
      required: [sales, forecast]
      properties:
        sales: {$ref: '#/components/schemas/inventory.SalesDay'}
        forecast: {$ref: '#/components/schemas/inventory.forecast.Forecast'}
        drifted: {type: boolean}
    inventory.forecast.Evidence:
      type: object
      required: [periods, most, high, least, unreported, unsold, foreseen, slumped, dueBack, daysOff]
      properties:
        periods: {type: integer}
        most: {type: number}
        high: {type: number}
        least: {type: number}
        unreported: {type: integer}
        unsold: {type: integer}
        vouched: {type: boolean}
        foreseen: {type: number}
        slumped: {type: number}
        closedBefore: {type: boolean}
        dueBack: {type: number}
        daysOff: {type: integer}
    inventory.forecast.Forecast:
      type: object
      required: [from, means, sds]
      properties:
        from: {type: string, format: date}
        means: {type: array, items: {type: number}}
        sds: {type: array, items: {type: number}}
        period: {enum: ["DAY","WEEK","MONTH"], default: "DAY"}
        details: {type: array, items: {$ref: '#/components/schemas/inventory.forecast.Forecast.Detail'}, default: []}
        evidence: {anyOf: [{$ref: '#/components/schemas/inventory.forecast.Evidence'}, {type: 'null'}]}
    inventory.forecast.Forecast.Detail:
      type: object
      required: [offset]
      properties:
        offset: {type: integer}
        mixture: {anyOf: [{$ref: '#/components/schemas/inventory.Demand.Mixture'}, {type: 'null'}]}
        cause: {type: string, default: ""}
        adjustments: {type: array, items: {$ref: '#/components/schemas/inventory.forecast.Adjustment'}, default: []}
    inventory.forecast.ForecastDay:
      type: object
      required: [date, mean, sd]
      properties:
        date: {type: string, format: date}
        mean: {type: number}
        sd: {type: number}
    inventory.forecast.Regressor:
      type: object
      required: [name, from, values]
      properties:
        name: {type: string}
        from: {type: string, format: date}
        values: {type: array, items: {type: number}}
    inventory.heuristic.BasePlan:
      type: object
      required: [levels, lowest, step, values]
      properties:
        levels: {type: array, items: {$ref: '#/components/schemas/inventory.horizon.Level'}}
        lowest: {type: integer}
        step: {type: integer}
        values: {type: array, items: {type: array, items: {type: number}}}
    inventory.heuristic.Tuning:
      type: object
      required: [level, reorderPoint]
      properties:
        level: {type: integer}
        reorderPoint: {type: integer}
    inventory.horizon.Level:
      type: object
      required: [reorderPoint, upTo, cover]
      properties:
        reorderPoint: {type: integer}
        upTo: {type: integer}
        cover: {type: integer}
    inventory.horizon.Shelf:
      type: object
      required: [ages, leadTime]
      properties:
        ages: {type: integer}
        expires: {type: boolean}
        leadTime: {type: integer}
        lifo: {type: boolean}
        backlog: {type: boolean}
    offshore.Asset:
      type: object
      required: [id, type]
      properties:
        id: {type: string}
        type: {enum: ["TURBINE","SUBSTATION"]}
        position: {anyOf: [{$ref: '#/components/schemas/offshore.Position'}, {type: 'null'}]}
        upstream: {anyOf: [{type: string}, {type: 'null'}]}
        commissioned: {anyOf: [{type: string, format: date}, {type: 'null'}]}
        model: {anyOf: [{type: string}, {type: 'null'}]}
    offshore.Base:
      type: object
      required: [id, distanceKm, annualCost, technicians, technicianSalary, berths]
      properties:
        id: {type: string}
        distanceKm: {type: number}
        annualCost: {type: number}
        technicians: {type: integer}
        technicianSalary: {type: number}
        berths: {type: object, additionalProperties: {type: integer}}
        position: {anyOf: [{$ref: '#/components/schemas/offshore.Position'}, {type: 'null'}]}
    offshore.Charter:
      type: object
      required: [mobilisationDays, mobilisationCost, days, afterJobs]
      properties:
        mobilisationDays: {type: number}
        mobilisationCost: {type: number}
        days: {type: number}
        afterJobs: {type: integer}
        extendable: {type: boolean, default: true}
    offshore.Failure:
      type: object
      required: [time, turbine, task]
      properties:
        time: {type: string, format: date-time}
        turbine: {type: string}
        task: {type: string}
        drawn: {type: boolean}
    offshore.Farm:
      type: object
      required: [name, turbines, production, overlap, timeZone, shifts, bases, vessels, tasks]
      properties:
        name: {type: string}
        turbines: {type: array, items: {type: string}}
        production: {$ref: '#/components/schemas/offshore.Production'}
        overlap: {enum: ["ADD","MERGE"]}
        timeZone: {type: string}
        shifts: {$ref: '#/components/schemas/offshore.Shifts'}
        bases: {type: array, items: {$ref: '#/components/schemas/offshore.Base'}}
        vessels: {type: array, items: {$ref: '#/components/schemas/offshore.VesselType'}}
        tasks: {type: array, items: {$ref: '#/components/schemas/offshore.Task'}}
        layout: {type: array, items: {$ref: '#/components/schemas/offshore.Asset'}, default: []}
        models: {type: array, items: {$ref: '#/components/schemas/offshore.TurbineModel'}, default: []}
        port: {anyOf: [{$ref: '#/components/schemas/offshore.Port'}, {type: 'null'}]}
        fixedCosts: {type: object, additionalProperties: {type: number}, default: {}}
        inflation: {type: number, default: 0.0}
        forecastError: {type: number, default: 0.0}
    offshore.Fleet:
      type: object
      required: [vessels]
      properties:
        vessels: {type: array, items: {$ref: '#/components/schemas/offshore.Fleet.Berthed'}}
    offshore.Fleet.Berthed:
      type: object
      required: [base, type, count]
      properties:
        base: {type: string}
        type: {type: string}
        count: {type: integer}
    offshore.Hire:
      type: object
      required: [annualCost, dayRate]
      properties:
        annualCost: {type: number}
        dayRate: {type: number}
        from: {anyOf: [{type: string}, {type: 'null'}]}
        to: {anyOf: [{type: string}, {type: 'null'}]}
        charter: {anyOf: [{$ref: '#/components/schemas/offshore.Charter'}, {type: 'null'}]}
    offshore.Interval:
      type: object
      required: [days, windowDays]
      properties:
        days: {type: number}
        windowDays: {type: number}
        from: {anyOf: [{type: string}, {type: 'null'}]}
        to: {anyOf: [{type: string}, {type: 'null'}]}
    offshore.Limits:
      type: object
      required: [maxWaveM, maxWindMs]
      properties:
        maxWaveM: {type: number}
        maxWindMs: {type: number}
    offshore.Part:
      type: object
      required: [leadDays, stock]
      properties:
        leadDays: {type: number}
        stock: {type: integer}
    offshore.Port:
      type: object
      required: [distanceKm, berths, hoursPerDay, dayRate, annualCost]
      properties:
        distanceKm: {type: number}
        berths: {type: integer}
        hoursPerDay: {type: number}
        dayRate: {type: number}
        annualCost: {type: number}
    offshore.PortCall:
      type: object
      required: [everyDays, hours]
      properties:
        everyDays: {type: integer}
        hours: {type: number}
    offshore.Position:
      type: object
      required: [latitude, longitude]
      properties:
        latitude: {type: number}
        longitude: {type: number}
    offshore.PowerPoint:
      type: object
      required: [windMs, kw]
      properties:
        windMs: {type: number}
        kw: {type: number}
    offshore.Price:
      type: object
      required: [from, perMwh]
      properties:
        from: {type: string, format: date-time}
        perMwh: {type: number}
    offshore.Production:
      type: object
      required: [powerCurve, hubHeightM, pricePerMwh, prices]
      properties:
        powerCurve: {type: array, items: {$ref: '#/components/schemas/offshore.PowerPoint'}}
        hubHeightM: {type: number}
        pricePerMwh: {type: number}
        prices: {type: array, items: {$ref: '#/components/schemas/offshore.Price'}}
    offshore.Reading:
      type: object
      required: [time]
      properties:
        time: {type: string, format: date-time}
        windMs: {anyOf: [{type: number}, {type: 'null'}]}
        waveM: {anyOf: [{type: number}, {type: 'null'}]}
    offshore.Shifts:
      type: object
      required: [firstStart, hours]
      properties:
        firstStart: {type: string}
        hours: {type: number}
        calmWindows: {type: boolean}
    offshore.Task:
      type: object
      required: [id, kind, perYear, hours, maxHoursPerVisit, technicians, setupHours, cost, penalty]
      properties:
        id: {type: string}
        kind: {enum: ["PREVENTIVE","CORRECTIVE"]}
        perYear: {type: number}
        hours: {type: number}
        maxHoursPerVisit: {type: number}
        technicians: {type: integer}
        setupHours: {type: number}
        cost: {type: number}
        penalty: {type: number}
        vesselStays: {type: boolean}
        dayOnly: {type: boolean}
        assets: {type: array, items: {type: string}, default: []}
        weibull: {anyOf: [{$ref: '#/components/schemas/offshore.Weibull'}, {type: 'null'}]}
        renews: {type: array, items: {type: string}, default: []}
        outputLoss: {type: number, default: 1.0}
        every: {anyOf: [{$ref: '#/components/schemas/offshore.Interval'}, {type: 'null'}]}
        remote: {type: boolean}
        part: {anyOf: [{$ref: '#/components/schemas/offshore.Part'}, {type: 'null'}]}
        tow: {anyOf: [{$ref: '#/components/schemas/offshore.Tow'}, {type: 'null'}]}
        lift: {anyOf: [{type: boolean}, {type: 'null'}]}
        stopsAsset: {type: boolean, default: true}
        keepsStopped: {type: boolean}
        skills: {type: array, items: {type: string}, default: []}
        responseMinutes: {anyOf: [{type: number}, {type: 'null'}]}
    offshore.Tow:
      type: object
      required: [unmoorHours, reconnectHours, speedKnots]
      properties:
        unmoorHours: {type: number}
        reconnectHours: {type: number}
        speedKnots: {type: number}
    offshore.Tuning:
      type: object
      required: [waiting, earlyVisit, repairFare, serviceFare, usableAccess, reserveShifts, displacement]
      properties:
        waiting: {type: number}
        earlyVisit: {type: number}
        repairFare: {type: number}
        serviceFare: {type: number}
        usableAccess: {type: number}
        reserveShifts: {type: number}
        displacement: {type: number}
    offshore.TurbineModel:
      type: object
      required: [id, powerCurve]
      properties:
        id: {type: string}
        powerCurve: {type: array, items: {$ref: '#/components/schemas/offshore.PowerPoint'}}
    offshore.VesselType:
      type: object
      required: [id, hire, speedKnots, technicians, costPerKm, co2KgPerKm, dockHours, maxWaveM, maxWindMs, tasks]
      properties:
        id: {type: string}
        hire: {$ref: '#/components/schemas/offshore.Hire'}
        speedKnots: {type: number}
        technicians: {type: integer}
        costPerKm: {type: number}
        co2KgPerKm: {type: number}
        dockHours: {type: number}
        maxWaveM: {type: number}
        maxWindMs: {type: number}
        tasks: {type: array, items: {type: string}}
        nights: {type: boolean, default: true}
        staysOffshore: {type: boolean}
        ownCrew: {type: boolean}
        workHours: {anyOf: [{type: number}, {type: 'null'}]}
        jackingHours: {type: number, default: 0.0}
        fieldKm: {anyOf: [{type: number}, {type: 'null'}]}
        portCall: {anyOf: [{$ref: '#/components/schemas/offshore.PortCall'}, {type: 'null'}]}
        daughterCraft: {type: array, items: {type: string}, default: []}
        transit: {anyOf: [{$ref: '#/components/schemas/offshore.Limits'}, {type: 'null'}]}
        daylight: {type: boolean}
        responseMinutes: {anyOf: [{type: number}, {type: 'null'}]}
    offshore.Weibull:
      type: object
      required: [shape, scaleYears]
      properties:
        shape: {type: number}
        scaleYears: {type: number}
    offshore.desk.Carried:
      type: object
      required: [services, parts, lastOutput]
      properties:
        origin: {anyOf: [{type: string, format: date-time}, {type: 'null'}]}
        services: {type: array, items: {$ref: '#/components/schemas/offshore.desk.DeskState.Job'}}
        parts: {type: object, additionalProperties: {type: array, items: {type: string, format: date-time}}}
        ages: {anyOf: [{$ref: '#/components/schemas/offshore.desk.Carried.Ages'}, {type: 'null'}]}
        lastOutput: {type: array, items: {$ref: '#/components/schemas/offshore.weather.ShiftWeather.Yield'}}
        earlier: {type: object, additionalProperties: {$ref: '#/components/schemas/offshore.desk.Carried.Earlier'}, default: {}}
    offshore.desk.Carried.Age:
      type: object
      required: [at, seconds, clocks]
      properties:
        at: {type: string, format: date-time}
        seconds: {type: integer}
        clocks: {type: object, additionalProperties: {$ref: '#/components/schemas/offshore.desk.Carried.Clock'}}
    offshore.desk.Carried.Ages:
      type: object
      required: [assets]
      properties:
        seed: {anyOf: [{type: integer}, {type: 'null'}]}
        assets: {type: object, additionalProperties: {$ref: '#/components/schemas/offshore.desk.Carried.Age'}}
    offshore.desk.Carried.Clock:
      type: object
      required: [renewedAt, drawnAt, draws]
      properties:
        renewedAt: {type: integer}
        drawnAt: {type: integer}
        draws: {type: integer}
    offshore.desk.Carried.Earlier:
      type: object
      required: [opened, closed]
      properties:
        opened: {type: integer}
        closed: {type: integer}
    offshore.desk.Costs:
      type: object
      required: [bases, vessels, technicians, charters, trips, visits, preventiveDowntime, correctiveDowntime, penalties]
      properties:
        bases: {type: number}
        vessels: {type: number}
        technicians: {type: number}
        charters: {type: number}
        trips: {type: number}
        visits: {type: number}
        preventiveDowntime: {type: number}
        correctiveDowntime: {type: number}
        penalties: {type: number}
        fixed: {type: number, default: 0.0}
    offshore.desk.DeskState:
      type: object
      required: [shift, jobs, preventive, opened, restarts, charters, lastIncomePerHour, lastPowerKw, ledger, plan, drift]
      properties:
        shift: {type: integer}
        jobs: {type: array, items: {$ref: '#/components/schemas/offshore.desk.DeskState.Job'}}
        preventive: {type: object, additionalProperties: {type: array, items: {type: integer}}}
        opened: {type: array, items: {type: integer}}
        restarts: {type: object, additionalProperties: {type: number}}
        charters: {type: array, items: {$ref: '#/components/schemas/offshore.desk.DeskState.Chartered'}}
        lastIncomePerHour: {type: number}
        lastPowerKw: {type: number}
        ledger: {type: array, items: {type: number}}
        plan: {$ref: '#/components/schemas/offshore.desk.Plan'}
        drift: {$ref: '#/components/schemas/offshore.desk.Drift'}
        carried: {anyOf: [{$ref: '#/components/schemas/offshore.desk.Carried'}, {type: 'null'}]}
    offshore.desk.DeskState.Chartered:
      type: object
      required: [vessel, arrives, leaves]
      properties:
        vessel: {type: string}
        arrives: {type: integer}
        leaves: {type: integer}
    offshore.desk.DeskState.Job:
      type: object
      required: [task, number, turbine, since, visitsLeft]
      properties:
        task: {type: string}
        number: {type: integer}
        turbine: {type: string}
        since: {type: string, format: date-time}
        visitsLeft: {type: integer}
        progress: {anyOf: [{$ref: '#/components/schemas/offshore.desk.DeskState.Progress'}, {type: 'null'}]}
        order: {anyOf: [{$ref: '#/components/schemas/offshore.desk.DeskState.Order'}, {type: 'null'}]}
    offshore.desk.DeskState.Order:
      type: object
      required: [given, valuedHours, hoursWorked, team]
      properties:
        given: {$ref: '#/components/schemas/offshore.sailing.WorkOrder'}
        onHold: {anyOf: [{type: string}, {type: 'null'}]}
        valuedHours: {type: number}
        hoursWorked: {type: number}
        team: {type: array, items: {type: string}}
    offshore.desk.DeskState.Progress:
      type: object
      required: [hoursLeft, ready, jackedHours]
      properties:
        hoursLeft: {type: number}
        ready: {type: string, format: date-time}
        due: {anyOf: [{type: string, format: date-time}, {type: 'null'}]}
        jackedHours: {type: number}
        towedIn: {type: boolean}
    offshore.desk.Dispatch:
      type: object
      required: [shift, start, policy, plan, trips, idle, requested]
      properties:
        shift: {type: integer}
        start: {type: string, format: date-time}
        policy: {type: string}
        plan: {type: string}
        trips: {type: array, items: {$ref: '#/components/schemas/offshore.desk.Dispatch.Trip'}}
        idle: {type: array, items: {$ref: '#/components/schemas/offshore.desk.Dispatch.Idle'}}
        requested: {type: array, items: {type: string}}
        extended: {type: array, items: {type: string}, default: []}
    offshore.desk.Dispatch.Idle:
      type: object
      required: [base, vesselType, vessel, cause, reason]
      properties:
        base: {type: string}
        vesselType: {type: string}
        vessel: {type: string}
        cause: {enum: ["OUT_OF_SERVICE","OUT_OF_SEASON","NOT_CHARTERED","OFF_DUTY","NO_WEATHER_DATA","WEATHER","NO_WORK","NO_TECHNICIANS","NOT_WORTH_THE_TRIP","CALLED_OFF","MISSED","HELD","AT_SEA","PORT_CALL","NO_MOTHER_VESSEL","WORK_NOT_READY"]}
        reason: {type: string}
    offshore.desk.Dispatch.Trip:
      type: object
      required: [base, vesselType, vessel, hours, technicians, cost, visits, reason]
      properties:
        base: {type: string}
        vesselType: {type: string}
        vessel: {type: string}
        hours: {type: number}
        technicians: {type: integer}
        cost: {type: number}
        visits: {type: array, items: {$ref: '#/components/schemas/offshore.desk.Dispatch.Visit'}}
        reason: {type: string}
        overtimeHours: {type: number, default: 0.0}
        aborted: {type: boolean}
        km: {anyOf: [{type: number}, {type: 'null'}]}
    offshore.desk.Dispatch.Visit:
      type: object
      required: [job, turbine, task, visit, visits]
      properties:
        job: {type: string}
        turbine: {type: string}
        task: {type: string}
        visit: {type: integer}
        visits: {type: integer}
        hours: {anyOf: [{type: number}, {type: 'null'}]}
    offshore.desk.Drift:
      type: object
      required: [askedAt, backlog, failureRates, failures]
      properties:
        askedAt: {type: integer}
        backlog: {type: integer}
        failureRates: {type: array, items: {type: number}}
        failures: {type: array, items: {type: integer}}
    offshore.desk.Plan:
      type: object
      required: [id, fromShift, tuning, failureRates]
      properties:
        id: {type: string}
        fromShift: {type: integer}
        tuning: {$ref: '#/components/schemas/offshore.Tuning'}
        failureRates: {type: array, items: {type: number}}
        recommendation: {anyOf: [{$ref: '#/components/schemas/offshore.desk.Plan.Recommendation'}, {type: 'null'}]}
    offshore.desk.Plan.Recommendation:
      type: object
      required: [fleet, saving]
      properties:
        fleet: {$ref: '#/components/schemas/offshore.Fleet'}
        saving: {type: number}
    offshore.desk.PlanRequest:
      type: object
      required: [terms, state, failureRates, trigger]
      properties:
        terms: {$ref: '#/components/schemas/offshore.desk.SeasonTerms'}
        state: {$ref: '#/components/schemas/offshore.desk.DeskState'}
        failureRates: {type: array, items: {type: number}}
        trigger: {enum: ["SEASON_START","NEW_TERMS","CALENDAR","FAILURE_RATE","BACKLOG"]}
    offshore.desk.SeasonResult:
      type: object
      required: [totalCost, costs, availability, energyAvailability, co2Tonnes, trips, visits, failures, unfinishedPreventive, unfinishedCorrective]
      properties:
        totalCost: {type: number}
        costs: {$ref: '#/components/schemas/offshore.desk.Costs'}
        availability: {type: number}
        energyAvailability: {type: number}
        co2Tonnes: {type: number}
        trips: {type: number}
        visits: {type: number}
        failures: {type: number}
        unfinishedPreventive: {type: number}
        unfinishedCorrective: {type: number}
        afterSeason: {type: number, default: 0.0}
        abortedTrips: {type: number, default: 0.0}
    offshore.desk.SeasonTerms:
      type: object
      required: [farm, fleet, policy, start, shifts, history, replanDays]
      properties:
        farm: {$ref: '#/components/schemas/offshore.Farm'}
        fleet: {$ref: '#/components/schemas/offshore.Fleet'}
        policy: {enum: ["PRICED","REPAIRS_FIRST","THESIS"]}
        start: {type: string, format: date-time}
        shifts: {type: integer}
        history: {$ref: '#/components/schemas/offshore.weather.History'}
        replanDays: {type: integer}
        backlog: {type: array, items: {$ref: '#/components/schemas/offshore.Failure'}, default: []}
        wearSeed: {anyOf: [{type: integer}, {type: 'null'}]}
        sailingPlans: {type: boolean}
    offshore.desk.Shift:
      type: object
      required: [weather, failures, forecast]
      properties:
        weather: {$ref: '#/components/schemas/offshore.weather.ShiftWeather'}
        failures: {type: array, items: {$ref: '#/components/schemas/offshore.Failure'}}
        forecast: {type: array, items: {$ref: '#/components/schemas/offshore.weather.ShiftWeather'}}
    offshore.sailing.Move:
      type: object
      required: []
      properties:
        job: {anyOf: [{type: string}, {type: 'null'}]}
        vessel: {anyOf: [{type: string}, {type: 'null'}]}
        technician: {anyOf: [{type: string}, {type: 'null'}]}
        replaces: {anyOf: [{type: string}, {type: 'null'}]}
    offshore.sailing.SailingPlan:
      type: object
      required: [start, end, value, tripCost, trips, idle, leftOut, windows, ashore, outlook, atRisk, changes, warnings]
      properties:
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
        value: {type: number}
        tripCost: {type: number}
        bound: {anyOf: [{type: number}, {type: 'null'}]}
        trips: {type: array, items: {$ref: '#/components/schemas/offshore.sailing.SailingPlan.Trip'}}
        idle: {type: array, items: {$ref: '#/components/schemas/offshore.sailing.SailingPlan.Idle'}}
        leftOut: {type: array, items: {$ref: '#/components/schemas/offshore.sailing.SailingPlan.LeftOut'}}
        windows: {type: array, items: {$ref: '#/components/schemas/offshore.sailing.SailingPlan.Window'}}
        ashore: {type: array, items: {$ref: '#/components/schemas/offshore.sailing.SailingPlan.Ashore'}}
        outlook: {type: array, items: {$ref: '#/components/schemas/offshore.sailing.SailingPlan.Day'}}
        atRisk: {type: array, items: {$ref: '#/components/schemas/offshore.sailing.SailingPlan.Risk'}}
        changes: {type: array, items: {type: string}}
        warnings: {type: array, items: {type: string}}
    offshore.sailing.SailingPlan.Ashore:
      type: object
      required: [name, reason]
      properties:
        name: {type: string}
        reason: {type: string}
        spare: {type: boolean}
    offshore.sailing.SailingPlan.Day:
      type: object
      required: [date, chance, waveM, windMs, work, atRisk]
      properties:
        date: {type: string, format: date}
        chance: {type: number}
        waveM: {type: number}
        windMs: {type: number}
        work: {type: array, items: {$ref: '#/components/schemas/offshore.sailing.SailingPlan.Work'}}
        atRisk: {type: array, items: {type: string}}
    offshore.sailing.SailingPlan.Idle:
      type: object
      required: [vessel, cause, reason]
      properties:
        vessel: {type: string}
        cause: {enum: ["OUT_OF_SERVICE","OUT_OF_SEASON","NOT_CHARTERED","OFF_DUTY","NO_WEATHER_DATA","WEATHER","NO_WORK","NO_TECHNICIANS","NOT_WORTH_THE_TRIP","CALLED_OFF","MISSED","HELD","AT_SEA","PORT_CALL","NO_MOTHER_VESSEL","WORK_NOT_READY"]}
        reason: {type: string}
    offshore.sailing.SailingPlan.LeftOut:
      type: object
      required: [job, asset, task, reason]
      properties:
        job: {type: string}
        asset: {type: string}
        task: {type: string}
        reason: {type: string}
        stuck: {type: boolean}
        possible: {type: boolean}
    offshore.sailing.SailingPlan.Risk:
      type: object
      required: [job, asset, due, reason]
      properties:
        job: {type: string}
        asset: {type: string}
        due: {type: string, format: date-time}
        reason: {type: string}
    offshore.sailing.SailingPlan.Stop:
      type: object
      required: [time, asset, job, task, action, technicians, names, hours, hoursLeft, value]
      properties:
        time: {type: string, format: date-time}
        asset: {type: string}
        job: {type: string}
        task: {type: string}
        action: {enum: ["DROP","PICK_UP"]}
        technicians: {type: integer}
        names: {type: array, items: {type: string}}
        hours: {type: number}
        hoursLeft: {type: number}
        value: {type: number}
    offshore.sailing.SailingPlan.Trip:
      type: object
      required: [vessel, base, vesselType, depart, back, km, cost, technicians, names, stops]
      properties:
        vessel: {type: string}
        base: {type: string}
        vesselType: {type: string}
        depart: {type: string, format: date-time}
        back: {type: string, format: date-time}
        km: {type: number}
        cost: {type: number}
        technicians: {type: integer}
        names: {type: array, items: {type: string}}
        stops: {type: array, items: {$ref: '#/components/schemas/offshore.sailing.SailingPlan.Stop'}}
    offshore.sailing.SailingPlan.Window:
      type: object
      required: [vessel, from, until]
      properties:
        vessel: {type: string}
        from: {type: string, format: date-time}
        until: {type: string, format: date-time}
    offshore.sailing.SailingPlan.Work:
      type: object
      required: [shift, vessel, job, asset, task, hours]
      properties:
        shift: {type: string, format: date-time}
        vessel: {type: string}
        job: {type: string}
        asset: {type: string}
        task: {type: string}
        hours: {type: number}
    offshore.sailing.Technician:
      type: object
      required: [name, base]
      properties:
        name: {type: string}
        base: {type: string}
        skills: {type: array, items: {type: string}, default: []}
        rotation: {anyOf: [{$ref: '#/components/schemas/offshore.sailing.Technician.Rotation'}, {type: 'null'}]}
        absences: {type: array, items: {$ref: '#/components/schemas/offshore.sailing.Technician.Absence'}, default: []}
        certificates: {type: object, additionalProperties: {type: string, format: date}, default: {}}
        hours: {anyOf: [{type: number}, {type: 'null'}]}
        nights: {type: boolean}
    offshore.sailing.Technician.Absence:
      type: object
      required: [from, until]
      properties:
        from: {type: string, format: date-time}
        until: {type: string, format: date-time}
        reason: {type: string, default: ""}
    offshore.sailing.Technician.Rotation:
      type: object
      required: [daysOn, daysOff, firstDay]
      properties:
        daysOn: {type: integer}
        daysOff: {type: integer}
        firstDay: {type: string, format: date}
    offshore.sailing.WorkOrder:
      type: object
      required: [id, asset, task]
      properties:
        id: {type: string}
        asset: {type: string}
        task: {type: string}
        hours: {anyOf: [{type: number}, {type: 'null'}]}
        technicians: {anyOf: [{type: integer}, {type: 'null'}]}
        skills: {type: array, items: {type: string}, default: []}
        opened: {anyOf: [{type: string, format: date-time}, {type: 'null'}]}
        earliest: {anyOf: [{type: string, format: date-time}, {type: 'null'}]}
        due: {anyOf: [{type: string, format: date-time}, {type: 'null'}]}
        priority: {enum: ["LOW","NORMAL","HIGH","URGENT"], default: "NORMAL"}
        value: {anyOf: [{type: number}, {type: 'null'}]}
        team: {type: array, items: {type: string}, default: []}
    offshore.weather.History:
      type: object
      required: [days, incomePerHour, powerKw, windMs, calmHours, leftOut]
      properties:
        days: {type: array, items: {type: integer}}
        incomePerHour: {type: array, items: {type: number}}
        powerKw: {type: array, items: {type: number}}
        windMs: {type: array, items: {type: number}}
        calmHours: {type: array, items: {type: number}}
        leftOut: {type: array, items: {type: string}}
        transitHours: {type: array, items: {type: number}, default: []}
        modelPowerKw: {type: array, items: {type: number}, default: []}
        modelIncomePerHour: {type: array, items: {type: number}, default: []}
        expectedIncomePerHour: {type: array, items: {type: number}, default: []}
        expectedCalmHours: {type: array, items: {type: number}, default: []}
    offshore.weather.ShiftWeather:
      type: object
      required: [start, end, windMs, mostWindMs, mostWaveM, powerKw, incomePerHour, calmHours]
      properties:
        start: {type: string, format: date-time}
        end: {type: string, format: date-time}
        gap: {type: boolean}
        windMs: {type: number}
        mostWindMs: {type: number}
        mostWaveM: {type: number}
        powerKw: {type: number}
        incomePerHour: {type: number}
        calmHours: {type: array, items: {type: number}}
        transitHours: {type: array, items: {type: number}, default: []}
        models: {type: array, items: {$ref: '#/components/schemas/offshore.weather.ShiftWeather.Yield'}, default: []}
        expected: {anyOf: [{$ref: '#/components/schemas/offshore.weather.ShiftWeather.Expected'}, {type: 'null'}]}
    offshore.weather.ShiftWeather.Expected:
      type: object
      required: [mostWindMs, mostWaveM, incomePerHour, calmHours]
      properties:
        mostWindMs: {type: number}
        mostWaveM: {type: number}
        incomePerHour: {type: number}
        calmHours: {type: array, items: {type: number}}
    offshore.weather.ShiftWeather.Yield:
      type: object
      required: [powerKw, incomePerHour]
      properties:
        powerKw: {type: number}
        incomePerHour: {type: number}
    offshore.weather.WeatherTerms:
      type: object
      required: [farm, monthlyPowerKw]
      properties:
        farm: {$ref: '#/components/schemas/offshore.Farm'}
        monthlyPowerKw: {type: array, items: {type: number}}
    planning.fleet.BoundRequest:
      type: object
      required: [farm, weather, failures, gap, timeLimitSeconds]
      properties:
        farm: {$ref: '#/components/schemas/offshore.Farm'}
        fleet: {anyOf: [{$ref: '#/components/schemas/offshore.Fleet'}, {type: 'null'}]}
        weather: {type: array, items: {$ref: '#/components/schemas/offshore.weather.ShiftWeather'}}
        failures: {type: array, items: {$ref: '#/components/schemas/offshore.Failure'}}
        gap: {type: number}
        timeLimitSeconds: {type: number}
        backlog: {type: array, items: {$ref: '#/components/schemas/offshore.Failure'}, default: []}
    planning.fleet.BudgetRequest:
      type: object
      required: [farm, history, fleet, policy, from, years, scenarios, inflation, seed]
      properties:
        farm: {$ref: '#/components/schemas/offshore.Farm'}
        history: {$ref: '#/components/schemas/offshore.weather.History'}
        fleet: {$ref: '#/components/schemas/offshore.Fleet'}
        policy: {enum: ["PRICED","REPAIRS_FIRST","THESIS"]}
        from: {type: string, format: date}
        years: {type: integer}
        scenarios: {type: integer}
        inflation: {type: number}
        seed: {type: integer}
        variants: {type: array, items: {$ref: '#/components/schemas/planning.fleet.BudgetRequest.Variant'}, default: []}
    planning.fleet.BudgetRequest.Variant:
      type: object
      required: [key, value, farm, fleet, inflation]
      properties:
        key: {type: string}
        value: {type: string}
        farm: {$ref: '#/components/schemas/offshore.Farm'}
        history: {anyOf: [{$ref: '#/components/schemas/offshore.weather.History'}, {type: 'null'}]}
        fleet: {$ref: '#/components/schemas/offshore.Fleet'}
        inflation: {type: number}
    planning.fleet.StudyRequest:
      type: object
      required: [farm, history, start, method, scenarios, minAvailability, seed, gap, timeLimitSeconds]
      properties:
        farm: {$ref: '#/components/schemas/offshore.Farm'}
        history: {$ref: '#/components/schemas/offshore.weather.History'}
        start: {type: string, format: date-time}
        method: {enum: ["SIMULATION","MILP"]}
        scenarios: {type: integer}
        minAvailability: {type: number}
        seed: {type: integer}
        gap: {type: number}
        timeLimitSeconds: {type: number}
        years: {type: integer, default: 0}
