# yaml-language-server: $schema=item.schema.json
#
# The terms on which you order. They hold for every item of the sales file; what differs goes under 'items'.
# Every value here is made up: replace it with your own. Time is in days, and money in any one currency.

shelfLife: 2                # days in which a unit can be sold, counting the day it arrives
leadTime: 1                 # ordered today, on the shelf tomorrow; 0 is at once

costs:
  unit: 0.9                 # to buy or make one
  shortage: 2.8             # what a lost sale would have fetched: as a rule, the selling price
  holding: 0.05             # to keep one overnight
  waste: 0.1                # to throw one away; negative if it is sold off
  order: 0                  # for each order, whatever its size

# Remove the mark before any of these that apply.

#country: GB                # whose public holidays the forecast knows; with a region: DE-BW
#issuing: lifo              # customers take the freshest; by default the oldest sells first
#unmet: backlog             # customers wait; by default the sale is lost
#service: {fillRate: 95%}   # serve at least this share of each day's demand
#packSize: 6                # order whole packs,
#minOrder: 12               # at least this many units,
#maxOrder: 600              # and at most this many
#orderDays: [mon, tue, wed, thu, fri]
#closedDays: [sun, 2026-12-25]

# For suppliers, goods by weight, markdowns and recipes, see sample-chain.yaml.

# What is on the shelf this morning (oldest first), what is on its way (soonest first), and any term that differs.
# For many items use a spreadsheet instead, with an 'item' column and one for each field, and give it as --items.

#items:
#  croissant: {stock: [12], onOrder: [60]}
#  rye loaf: {shelfLife: 4, costs: {unit: 1.4, shortage: 4.5}}
