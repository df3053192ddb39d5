# The baseline farm of IEA Wind Task 26 (Smart et al., NREL, 2016): 100 turbines of 4 MW, 40 km from port. The figures are
# from restatements of it, chiefly NREL's in WOMBAT. Money is in euros. What is marked "ours" is not in the reference case.
# Its management, insurance and other overheads are left out, as they are in the published results.
name: iea26
layout: layout.csv # ours: strings of six, without positions
pricePerMwh: 100 # ours
hubHeightM: 90
powerCurve: [[3, 0], [5, 450], [7, 1300], [9, 2700], [11, 3900], [12, 4000], [25, 4000]] # ours
shifts: {firstStart: "07:00", hours: 12, nights: false}
technicianSalary: 100000
bases:
  - {id: port, distanceKm: 40, annualCost: 0, technicians: 30, berths: {ctv: 5, jack-up: 1, diving: 1, cable-ship: 1}}
vessels:
  # The case counts no fuel. Ours: the chartered vessels stay at the farm, with crews of their own.
  - {id: ctv, dayRate: 3500, speedKnots: 22, technicians: 12, costPerKm: 0, dockHours: 0.25, maxWaveM: 2, maxWindMs: 16,
     workHours: 12,
     tasks: [manual-reset, minor-repair, major-repair, small-transformer-repair, large-transformer-repair, annual-service,
             structure-inspection, substation-inspection]}
  - {id: jack-up, dayRate: 140000, speedKnots: 7, technicians: 12, costPerKm: 0, dockHours: 0.25, maxWaveM: 2, maxWindMs: 10,
     workHours: 12, tasks: [major-replacement], staysOffshore: true, ownCrew: true, nights: true,
     charter: {mobilisationDays: 60, mobilisationCost: 500000, days: 20}}
  - {id: diving, dayRate: 75000, speedKnots: 16, technicians: 12, costPerKm: 0, dockHours: 0.25, maxWaveM: 2, maxWindMs: 99,
     workHours: 12, tasks: [scour-repair], staysOffshore: true, ownCrew: true,
     charter: {mobilisationDays: 15, mobilisationCost: 225000, days: 4}}
  - {id: cable-ship, dayRate: 100000, speedKnots: 14, technicians: 12, costPerKm: 0, dockHours: 0.25, maxWaveM: 1, maxWindMs: 99,
     workHours: 12, tasks: [cable-replacement], staysOffshore: true, ownCrew: true,
     charter: {mobilisationDays: 30, mobilisationCost: 550000, days: 10}}
tasks:
  # Ours: the penalties, which repairs-first ignores and which are no part of the direct cost.
  - {id: remote-reset, kind: corrective, perAssetYear: 7, hours: 2, cost: 0, remote: true}
  - {id: manual-reset, kind: corrective, perAssetYear: 5, hours: 3, technicians: 2, cost: 238, penalty: 20000}
  - {id: minor-repair, kind: corrective, perAssetYear: 3, hours: 7.5, technicians: 3, cost: 5279, penalty: 30000}
  - {id: major-repair, kind: corrective, perAssetYear: 0.3, hours: 30, technicians: 4, cost: 29230, penalty: 100000}
  - {id: major-replacement, kind: corrective, perAssetYear: 0.11, hours: 42, technicians: 5, cost: 441373, penalty: 2500000,
     vesselStays: true}
  - {id: scour-repair, kind: corrective, perAssetYear: 0.023, hours: 8, technicians: 1, cost: 5000, penalty: 1000000,
     vesselStays: true}
  - {id: cable-replacement, kind: corrective, asset: cable, perAssetYear: 0.0004, hours: 32, technicians: 1, cost: 350000,
     penalty: 5000000, vesselStays: true}
  # The rates are those of two transformers together. Ours: a fault in one takes half the output.
  - {id: small-transformer-repair, kind: corrective, asset: substation, perAssetYear: 0.9, outputLoss: 0.5, hours: 8,
     technicians: 3, cost: 5000, penalty: 500000}
  - {id: large-transformer-repair, kind: corrective, asset: substation, perAssetYear: 0.1, outputLoss: 0.5, hours: 48,
     technicians: 4, cost: 250000, penalty: 3000000}
  - {id: annual-service, kind: preventive, every: 1 year, hours: 50, technicians: 3, cost: 4385, penalty: 60000}
  # Ours: an inspection stops nothing.
  - {id: structure-inspection, kind: preventive, every: 1 year, hours: 4, technicians: 2, cost: 0, penalty: 20000,
     stopsAsset: false}
  - {id: substation-inspection, kind: preventive, asset: substation, every: 3 months, hours: 30, technicians: 3, cost: 0,
     penalty: 60000, stopsAsset: false}
