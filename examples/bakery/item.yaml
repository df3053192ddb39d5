# Made-up terms for a bakery with two shops. Its sales.csv is generated.
shelfLife: 2             # sold on the day it arrives, and the next
leadTime: 1              # ordered today, on the shelf tomorrow
costs: {holding: 0.05, waste: 0.1}

suppliers:
  oven:                  # the bakery's own, which bakes overnight for both shops
    capacity: 680        # in croissants' places; an item's load says how many it takes
    shared: true
    cutOff: "18:00"
  dairy:
    deliveries: {mon: tue, wed: thu, fri: mon}   # order day: delivery day
    cutOff: "11:00"
    closed: [2026-12-24]
    fee: 12              # for a delivery to a shop, whatever is on it
    minimumValue: 90

items:
  croissant:
    supplier: oven
    costs: {unit: 0.9, shortage: 2.8}
    displayMinimum: 24   # on the shelf when each day starts
    markdown: {lastDays: 1, price: 1.2, share: 0.5}   # half of those left over sell at 1.20
  baguette: {supplier: oven, load: 2, shelfLife: 1, costs: {unit: 0.6, shortage: 1.9}}
  sourdough: {supplier: oven, load: 3, shelfLife: 3, costs: {unit: 1.5, shortage: 4.8}}
  roll: {supplier: oven, packSize: 6, costs: {unit: 0.25, shortage: 1.5}}
  milk: {supplier: dairy, supplierCode: "0471", shelfLife: 7, packSize: 6, costs: {unit: 0.95, shortage: 4, holding: 0.02}}
  yoghurt:
    supplier: dairy
    supplierCode: "0512"
    shelfLife: 8
    packSize: 12
    issuing: {lifo: 0.4}   # four in ten customers take the freshest
    costs: {unit: 0.7, shortage: 1.9, holding: 0.02}
  ham: {supplier: dairy, supplierCode: "0930", shelfLife: 6, unit: kg, step: 0.1, costs: {unit: 14, shortage: 60}}

recipes:                 # these are sold, and their ingredients are ordered
  ham roll: {ham: 0.05, roll: 1}
  flat white: {milk: 0.2}
