# yaml-language-server: $schema=farm.schema.json
#
# A wind farm, its maintenance, and the bases and vessels to choose from.
# Every value here is made up: replace it with your own. Money is in any one currency.
# A line that starts with a mark and no space is optional: remove the mark if it applies.

name: my-farm
turbines: 60                  # or their names: [A01, A02, B01]
hubHeightM: 105
pricePerMwh: 85               # values the production that a stopped turbine loses
# Points of [m/s, kW], or the name of a file.
powerCurve: [[3, 0], [5, 680], [7, 1980], [9, 4220], [11, 6980], [12, 7780], [13, 8000], [25, 8000]]
#timeZone: Europe/London      # the clock that shifts follow; UTC by default
#technicianSalary: 80000      # a year, for each technician of a base in use
#responseMinutes: 30          # in a sailing plan, the furthest that a vessel is from a team that it has out

shifts:
  firstStart: "07:00"
  hours: 12
  nights: true                # false works only the day's first shift

# A fleet is written BASE:TYPE=COUNT, as in harbour:ctv=2,harbour:ses=1.
bases:
  - id: harbour
    distanceKm: 45            # to the farm, one way
    annualCost: 1400000       # paid if the base has a vessel
    technicians: 36           # the most at sea in one shift
    berths: {ctv: 3, ses: 2}  # the most vessels of each type

vessels:
  - id: ctv                   # a crew transfer vessel
    annualCost: 750000
    speedKnots: 24
    technicians: 12           # seats
    costPerKm: 9
    dockHours: 0.25           # to put a crew on a turbine, and again to take it off
    maxWaveM: 1.5             # it sails only if no hour of the shift exceeds these two
    maxWindMs: 18
    #tasks: [service, reset, repair]    # all by default
    #season: {from: 04-01, to: 10-31}   # all year by default

  - id: ses                   # a surface-effect ship: faster, and works in higher seas
    annualCost: 1500000
    speedKnots: 36
    technicians: 12
    costPerKm: 15
    dockHours: 0.25
    maxWaveM: 2.1
    maxWindMs: 20
    #dayRate: 6000            # besides the annual cost, which may then be left out
    #charter: {mobilisationDays: 14, mobilisationCost: 20000, days: 28}   # it comes only on request

# A failure file names the corrective tasks by their ids.
tasks:
  - id: service
    kind: preventive
    perYear: 60               # jobs on the whole farm
    hours: 48                 # of work in one job
    maxHoursPerVisit: 6       # so this job takes eight visits
    technicians: 3
    setupHours: 0.25          # the vessel's time for each visit, besides docking
    cost: 18000               # parts for one job
    penalty: 150000           # for each job unfinished when the season ends

  - id: reset
    kind: corrective
    perTurbineYear: 5         # failures
    hours: 3
    technicians: 2
    setupHours: 0.25
    cost: 0
    penalty: 50000

  - id: repair
    kind: corrective
    perTurbineYear: 2.5
    hours: 8
    maxHoursPerVisit: 6
    technicians: 3
    setupHours: 0.25
    cost: 2000
    penalty: 80000

  - id: major-repair
    kind: corrective
    perTurbineYear: 0.25
    hours: 24
    maxHoursPerVisit: 6
    technicians: 4
    setupHours: 0.5
    cost: 25000
    penalty: 150000
    vesselStays: true         # the vessel waits at the turbine
    #skills: [mechanical x2, hv]   # what its team needs in a sailing plan
    #dayOnly: true            # worked only in the day's first shift
