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
