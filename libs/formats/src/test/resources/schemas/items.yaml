# Between them, these use every key of an item file.
name: bun
shelfLife: 3
leadTime: 2
issuing: lifo
unmet: backlog
costs: {order: 5, unit: 1, holding: 0.1, waste: -0.5, shortage: 3}
service: {fillRate: 0.95, per: cycle}
stock: [2, 4.5]
onOrder: [6]
backlog: 1
packSize: 2
minOrder: 4
maxOrder: 1000
orderDays: [mon, Thursday, 6]
closedDays: [sun, "2026-12-25"]
discount: 0.99
horizon: 6
parLevel: 20
demand: {distribution: normal, means: [8, 6], sds: [2]}
items:
  Soho/bun: {issuing: fifo}
---
service: {inStock: 95%, per: period}
horizon: endless
demand: {distribution: gamma, mean: 8, sd: 2}
items:
  - {name: rye, issuing: lifo}
---
demand: {distribution: negative-binomial, means: [4], cv: 0.8}
---
demand: {distribution: empirical, values: [0, 10], probabilities: [[0.5, 0.5]]}
---
demand: {samples: [3, 5]}
---
period: week
country: DE-BW
from: 01-02
until: 01-31
items:
  bun: {like: rye, from: 2027-01-02, until: 2027-06-30}
---
shelfLife: 3650
supplier: dairy
supplierCode: "0047"
load: 2
unit: kg
step: 0.5
displayMinimum: 3
markdown: {lastDays: 1, price: 0.6, share: 0.5}
issuing: {lifo: 0.4, fifo: 60%}
suppliers:
  dairy:
    deliveries: {mon: tue}
    cutOff: "11:00"
    closed: ["2026-12-25"]
    fee: 25
    minimumValue: 150
    capacity: 100
    shared: true
recipes:
  toast: {ham: 0.05}
---
lifoShare: 0.4
