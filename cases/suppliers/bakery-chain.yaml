# Assumed suppliers for the products of bakery-chain.csv.gz; the data set gives none.
name: bakery chain
leadTime: 1
suppliers:
  oven: {capacity: 9000, shared: true}
  patisserie: {fee: 12, minimumValue: 60, capacity: 500}
items:
  "101": {supplier: oven, shelfLife: 1, packSize: 10, costs: {unit: 0.15, shortage: 0.45}}
  "109": {supplier: patisserie, shelfLife: 3, packSize: 4, load: 2, costs: {unit: 0.6, holding: 0.02, shortage: 1.8}}
  "110": {supplier: patisserie, shelfLife: 2, costs: {unit: 0.5, holding: 0.02, shortage: 1.5}}
