name: bop
layout:
  - {id: OSS, type: substation}
  - {id: T001, type: turbine, upstream: OSS}
  - {id: T002, type: turbine, upstream: T001}
  - {id: T003, type: turbine, upstream: OSS}
  - {id: T004, type: turbine, upstream: T003}
pricePerMwh: 80
hubHeightM: 150
powerCurve: [[3, 70], [5, 1400], [7, 4300], [9, 9100], [10.6, 15000], [25, 15000]]
shifts: {firstStart: "07:00", hours: 12, nights: false}
bases: [{id: port, distanceKm: 40, annualCost: 0, technicians: 24, berths: {ctv: 2, bladeboat: 1}}]
vessels:
  - {id: ctv, dayRate: 3500, speedKnots: 22, technicians: 12, costPerKm: 8, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 20, tasks: [substation]}
  - {id: bladeboat, dayRate: 3500, speedKnots: 22, technicians: 12, costPerKm: 8, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 10, tasks: [blade], season: {from: 05-01, to: 08-31}}
tasks:
  - {id: substation, kind: corrective, asset: substation, perAssetYear: 0.1, hours: 48, maxHoursPerVisit: 8, technicians: 4, cost: 250000, penalty: 5000000}
  - {id: blade, kind: preventive, perYear: 4, hours: 24, maxHoursPerVisit: 8, technicians: 3, cost: 15000, penalty: 100000}
