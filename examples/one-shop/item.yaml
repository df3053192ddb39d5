# Made-up terms for the items in sales.csv, which is generated.
name: bakery
shelfLife: 2             # sold on the day it arrives, and the next
leadTime: 1              # ordered today, on the shelf tomorrow
costs:
  unit: 0.9              # to buy or bake one
  holding: 0.05          # to keep one overnight
  waste: 0.1             # to throw one away
  shortage: 2.8          # the price that a lost sale would have fetched
