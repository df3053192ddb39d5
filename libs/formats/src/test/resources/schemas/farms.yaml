# Between them, these use every key of a farm file.
name: north
turbines: 4
powerCurve: [[3, 0], [12, 8000]]
hubHeightM: 100
pricePerMwh: 80
overlap: add
timeZone: Europe/London
shifts: {firstStart: "6:30", hours: 8, nights: false, calmWindows: true}
technicianSalary: 70000
fuelPricePerLitre: 0.9
bases:
  - {id: port, distanceKm: 40, annualCost: 1000, technicians: 12, berths: {ctv: 2}}
vessels:
  - {id: ctv, annualCost: 1000, dayRate: 100, speedKnots: 20, technicians: 12, costPerKm: 9, co2KgPerKm: 20,
     dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 18, tasks: [reset], nights: true, staysOffshore: false, ownCrew: false,
     season: {from: 05-01, to: 09-30}, charter: {mobilisationDays: 5, mobilisationCost: 100, days: 28, afterJobs: 2}}
tasks:
  - {id: service, kind: preventive, perYear: 4, hours: 12, maxHoursPerVisit: 6, technicians: 3, setupHours: 0.25,
     cost: 100, penalty: 1000, vesselStays: true, dayOnly: true}
  - {id: reset, kind: corrective, perTurbineYear: 5, hours: 3, technicians: 2, cost: 0, penalty: 1000}
---
turbines: [A1, A2]
powerCurve: curve.csv
hubHeightM: 100
prices: prices.csv
bases:
  - {id: port, distanceKm: 40, annualCost: 1000, technicians: 12, technicianSalary: 60000, berths: {}}
vessels:
  - {id: ctv, annualCost: 1000, speedKnots: 20, technicians: 12, costPerKm: 9, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 18}
tasks:
  - {id: reset, kind: corrective, perTurbineYear: 5, hours: 3, technicians: 2, cost: 0, penalty: 1000}
---
layout:
  - {id: OSS, type: substation, latitude: 54, longitude: 2}
  - {id: A1, type: turbine, latitude: 54.01, longitude: 2, upstream: OSS, commissioned: 2019-05-31, model: big}
  - {id: A2, type: turbine, upstream: A1, commissioned: 2020}
models: [{id: big, powerCurve: [[3, 0], [25, 15000]]}]
powerCurve: [[3, 0], [25, 8000]]
hubHeightM: 100
pricePerMwh: 80
fixedCosts: {insurance: 1000}
inflation: 0.02
forecastError: 15%
responseMinutes: 30
port: {distanceKm: 80, berths: 2, hoursPerDay: 16, dayRate: 100, annualCost: 1000}
bases:
  - {id: port, latitude: 53.6, longitude: 0.4, annualCost: 1000, technicians: 12, berths: {}}
vessels:
  - {id: sov, dayRate: 100, speedKnots: 12, technicians: 40, costPerKm: 9, dockHours: 0.25, maxWaveM: 3, maxWindMs: 18,
     staysOffshore: true, workHours: 10, jackingHours: 2, fieldKm: 30, portCall: {everyDays: 14, hours: 12},
     responseMinutes: 45,
     daughterCraft: [boat], transit: {maxWaveM: 5, maxWindMs: 25}, daylight: true}
  - {id: boat, dayRate: 100, speedKnots: 20, technicians: 6, costPerKm: 9, dockHours: 0.25, maxWaveM: 1, maxWindMs: 14,
     charter: {mobilisationDays: 5, days: 28, extendable: false}}
tasks:
  - {id: service, kind: preventive, every: 1 year, window: {from: 05-01, to: 09-30}, asset: [A1, OSS], stopsAsset: false,
     hours: 12, technicians: 3, cost: 100, penalty: 1000}
  - {id: overhaul, kind: preventive, every: 900, window: 5 months, renews: [gearbox], lift: false, keepsStopped: true,
     skills: [hv x2, rescue], responseMinutes: 20,
     hours: 12, technicians: 3, cost: 100, penalty: 1000}
  - {id: gearbox, kind: corrective, weibull: {shape: 2, scaleYears: 20}, renews: true, part: {leadDays: 90, stock: 1},
     towToPort: {unmoorHours: 6, reconnectHours: 8, speedKnots: 2}, hours: 40, technicians: 6, cost: 100, penalty: 1000}
  - {id: cable, kind: corrective, asset: cable, perAssetYear: 0.01, outputLoss: 0.5, hours: 40, technicians: 6, cost: 100, penalty: 1000}
  - {id: reset, kind: corrective, perTurbineYear: 5, remote: true, hours: 0.25, cost: 0}
---
layout: layout.csv
powerCurve: [[3, 0], [25, 8000]]
hubHeightM: 100
pricePerMwh: 80
port: {distanceKm: 80}
bases:
  - {id: port, distanceKm: 40, annualCost: 1000, technicians: 12, berths: {}}
vessels:
  - {id: tugs, dayRate: 100, speedKnots: 12, technicians: 6, costPerKm: 9, dockHours: 0.25, maxWaveM: 2, maxWindMs: 14, tasks: [blade]}
tasks:
  - {id: blade, kind: corrective, perTurbineYear: 0.1, towToPort: true, hours: 40, technicians: 6, cost: 100, penalty: 1000}
