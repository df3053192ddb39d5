# No key of a supplier, a step or a recipe. none-orders.csv has its orders on none-sales.csv, as they were before those keys.
shelfLife: 3
leadTime: 1
costs: {unit: 1, holding: 0.05, waste: 0.2, shortage: 3}
items:
  bun: {shelfLife: 1, packSize: 6}
  cake: {issuing: lifo, costs: {order: 4}}
  milk: {shelfLife: 8, leadTime: 2, orderDays: [mon, thu], service: {fillRate: 0.95}}
  tea: {shelfLife: 30, unmet: backlog, minOrder: 10}
