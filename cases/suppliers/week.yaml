# Two items on one van. The optimum is 137.549462.
shelfLife: 2
supplier: van
suppliers: {van: {fee: 8}}
items:
  A: {costs: {unit: 1, holding: 0.1, shortage: 4}, demand: {means: [4,3,5,4,7,9,2]}}
  B: {costs: {unit: 2, holding: 0.1, shortage: 7}, demand: {means: [2,2,3,2,4,6,1]}}
