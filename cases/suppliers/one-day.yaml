# Three one-day goods in one oven. The optimum is 80.683846, ordering 36, 16 and 4.
shelfLife: 1
supplier: oven
suppliers: {oven: {capacity: 100}}
items:
  roll: {costs: {unit: 0.4, shortage: 1.6}, packSize: 6, demand: {means: [40]}}
  loaf: {costs: {unit: 0.9, shortage: 4.5}, load: 3, demand: {means: [18]}}
  cake: {costs: {unit: 1.5, shortage: 5}, load: 4, demand: {means: [9]}}
