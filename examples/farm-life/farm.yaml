# A made-up farm over its life: 48 turbines of 10 MW, far enough out for a service vessel to compete with crew boats.
# Every value is an assumption. docs/offshore.md lists the keys, and docs/offshore-life.md gives their rules.
name: farm-life
# A row for each turbine and substation, with the next one towards the shore. OSS2 exports through OSS1.
layout: layout.csv
pricePerMwh: 85
hubHeightM: 105
powerCurve: [[3, 0], [4, 350], [5, 850], [6, 1540], [7, 2480], [8, 3710], [9, 5280], [10, 7060], [11, 8730],
             [12, 9730], [13, 10000], [25, 10000]]
shifts: {firstStart: "07:00", hours: 12, nights: false, calmWindows: true}
technicianSalary: 75000
fixedCosts: {insurance: 6000000, seabed lease: 1500000}   # a year, whatever the fleet
inflation: 2%                                             # for fleet budget

bases:
  # Its distance is measured to the middle of the layout.
  - {id: harbour, latitude: 53.58, longitude: 0.45, annualCost: 900000, technicians: 24,
     berths: {ctv: 3, sov: 1, daughter: 1, jack-up: 1, cable-ship: 1}}

vessels:
  # A crew boat. Its crews work for as long as the round trip leaves, and at most 8 hours.
  - {id: ctv, dayRate: 3200, speedKnots: 24, technicians: 12, costPerKm: 9, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 18,
     workHours: 8, tasks: [service, blade-check, substation-service, reset, repair, converter, switchgear]}
  # A service vessel lives at the farm, and goes in every two weeks. It sails in rougher seas than it works in.
  - {id: sov, dayRate: 26000, speedKnots: 13, technicians: 24, costPerKm: 40, dockHours: 0.25, maxWaveM: 3, maxWindMs: 20,
     transit: {maxWaveM: 5, maxWindMs: 28}, staysOffshore: true, fieldKm: 40, portCall: {everyDays: 14, hours: 12},
     workHours: 10, daughterCraft: daughter,
     tasks: [service, blade-check, substation-service, reset, repair, converter, switchgear]}
  # Its daughter craft takes some of the same technicians to other turbines.
  - {id: daughter, dayRate: 900, speedKnots: 25, technicians: 6, costPerKm: 4, dockHours: 0.25, maxWaveM: 1.2, maxWindMs: 14,
     workHours: 9, daylight: true, tasks: [service, reset, repair]}
  # These two come only on request, and are kept on while that is cheaper than calling them again.
  - {id: jack-up, dayRate: 160000, charter: {mobilisationDays: 40, mobilisationCost: 700000, days: 7},
     speedKnots: 10, technicians: 12, ownCrew: true, costPerKm: 80, dockHours: 0.5, maxWaveM: 2, maxWindMs: 13,
     staysOffshore: true, nights: true, workHours: 11, jackingHours: 6, tasks: [gearbox]}
  - {id: cable-ship, dayRate: 95000, charter: {mobilisationDays: 21, mobilisationCost: 400000, days: 7},
     speedKnots: 12, technicians: 12, ownCrew: true, costPerKm: 60, dockHours: 0.5, maxWaveM: 2.5, maxWindMs: 16,
     staysOffshore: true, nights: true, workHours: 11, tasks: [array-cable, export-cable]}

tasks:
  # Services fall due asset by asset: this one between April and October of each year,
  - {id: service, kind: preventive, every: 1 year, window: {from: 04-01, to: 10-31},
     hours: 36, technicians: 3, cost: 20000, penalty: 100000}
  # and this one in the last nine months of every three years.
  - {id: blade-check, kind: preventive, every: 3 years, window: 9 months, hours: 10, technicians: 3, cost: 6000, penalty: 40000}
  # Work on a substation would stop every turbine behind it. This service needs no outage.
  - {id: substation-service, kind: preventive, asset: substation, every: 1 year, stopsAsset: false,
     hours: 40, technicians: 4, cost: 45000, penalty: 150000}

  # Most stops are reset from the control room.
  - {id: remote-reset, kind: corrective, perTurbineYear: 12, remote: true, hours: 0.25, cost: 0}
  - {id: reset, kind: corrective, perTurbineYear: 3, hours: 2, technicians: 2, cost: 0, penalty: 50000}
  - {id: repair, kind: corrective, perTurbineYear: 2, hours: 8, technicians: 3, cost: 2500, penalty: 80000}
  # The turbine runs on at 60% of its power. Two modules are in store, and each that is taken is ordered again.
  - {id: converter, kind: corrective, perTurbineYear: 0.3, outputLoss: 40%, part: {leadDays: 45, stock: 2},
     hours: 14, technicians: 3, cost: 45000, penalty: 150000}
  # Gearboxes wear out, so they fail more often as the turbines age from the layout's dates. A new one starts afresh.
  - {id: gearbox, kind: corrective, weibull: {shape: 2.5, scaleYears: 22}, renews: true, part: {leadDays: 120, stock: 1},
     hours: 44, technicians: 8, vesselStays: true, cost: 900000, penalty: 3000000}

  # A fault in a cable or a substation takes the output of every turbine behind it.
  - {id: switchgear, kind: corrective, asset: substation, perAssetYear: 0.2, outputLoss: 50%,
     hours: 12, technicians: 4, cost: 60000, penalty: 1000000}
  - {id: array-cable, kind: corrective, asset: cable, perAssetYear: 0.004,
     hours: 60, technicians: 10, vesselStays: true, cost: 350000, penalty: 4000000}
  - {id: export-cable, kind: corrective, asset: export-cable, perAssetYear: 0.03,
     hours: 130, technicians: 10, vesselStays: true, cost: 2500000, penalty: 20000000}
