# Assumed suppliers for the items of restaurant-sales.csv; the data set gives none.
name: restaurant
costs: {unit: 4, holding: 0.1, waste: 1, shortage: 12}
suppliers:
  fishmonger:
    deliveries: {mon: tue, tue: wed, wed: thu, thu: fri, fri: sat, sat: mon}
    fee: 15
    minimumValue: 60
  butcher: {fee: 40, minimumValue: 300, capacity: 320}
leadTime: 1
items:
  calamari: {supplier: fishmonger, shelfLife: 2}
  fish: {supplier: fishmonger, shelfLife: 2}
  shrimp: {supplier: fishmonger, shelfLife: 3}
  chicken: {supplier: butcher, shelfLife: 3, packSize: 5}
  koefte: {supplier: butcher, shelfLife: 3, packSize: 5}
  lamb: {supplier: butcher, shelfLife: 4, packSize: 5}
  steak: {supplier: butcher, shelfLife: 4, packSize: 5}
