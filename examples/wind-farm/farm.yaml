# A made-up farm of 60 turbines of 8 MW. Every value is an assumption, and its weather and failures are generated.
name: wind-farm
turbines: 60
pricePerMwh: 85
hubHeightM: 105
powerCurve: [[3, 0], [4, 280], [5, 680], [6, 1230], [7, 1980], [8, 2970], [9, 4220], [10, 5650], [11, 6980],
             [12, 7780], [13, 8000], [25, 8000]]
shifts: {firstStart: "07:00", hours: 12, nights: true}
bases:
  - {id: harbour, distanceKm: 45, annualCost: 1400000, technicians: 36, berths: {ctv: 3, ses: 2}}
  - {id: estuary, distanceKm: 85, annualCost: 700000, technicians: 24, berths: {ctv: 2, ses: 2}}
vessels:
  # A crew transfer catamaran, and a faster surface-effect ship that works in higher seas.
  - {id: ctv, annualCost: 750000, speedKnots: 24, technicians: 12, costPerKm: 9, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 18}
  - {id: ses, annualCost: 1500000, speedKnots: 36, technicians: 12, costPerKm: 15, dockHours: 0.25, maxWaveM: 2.1, maxWindMs: 20}
tasks:
  - {id: service, kind: preventive, perYear: 60, hours: 48, maxHoursPerVisit: 6, technicians: 3, setupHours: 0.25, cost: 18000, penalty: 150000}
  - {id: reset, kind: corrective, perTurbineYear: 5, hours: 3, maxHoursPerVisit: 6, technicians: 2, setupHours: 0.25, cost: 0, penalty: 50000}
  - {id: repair, kind: corrective, perTurbineYear: 2.5, hours: 8, maxHoursPerVisit: 6, technicians: 3, setupHours: 0.25, cost: 2000, penalty: 80000}
  - {id: major-repair, kind: corrective, perTurbineYear: 0.25, hours: 24, maxHoursPerVisit: 6, technicians: 4, setupHours: 0.5, cost: 25000, penalty: 150000, vesselStays: true}
