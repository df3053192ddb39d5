name: one
turbines: 4
pricePerMwh: 80
hubHeightM: 150
powerCurve: [[3, 70], [5, 1400], [7, 4300], [9, 9100], [10.6, 15000], [25, 15000]]
shifts: {firstStart: "07:00", hours: 12, nights: false}
bases: [{id: port, distanceKm: 30, annualCost: 0, technicians: 12, berths: {ctv: 1, juv: 1}}]
vessels:
  - {id: ctv, dayRate: 3000, speedKnots: 22, technicians: 12, costPerKm: 8, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 20, tasks: [reset, service]}
  - {id: juv, dayRate: 150000, speedKnots: 10, technicians: 20, costPerKm: 0, dockHours: 0.25, maxWaveM: 2.5, maxWindMs: 14, staysOffshore: true, ownCrew: true, nights: true, tasks: [gearbox], charter: {mobilisationDays: 60, mobilisationCost: 500000, days: 10}}
tasks:
  - {id: remote, kind: corrective, perTurbineYear: 7, hours: 0.25, cost: 0, remote: true}
  - {id: reset, kind: corrective, perTurbineYear: 5, hours: 3, technicians: 2, cost: 0, penalty: 10000}
  - {id: gearbox, kind: corrective, perTurbineYear: 0.1, hours: 77, maxHoursPerVisit: 11, technicians: 10, cost: 900000, penalty: 5000000, vesselStays: true}
  - {id: service, kind: preventive, perYear: 4, hours: 12, maxHoursPerVisit: 6, technicians: 3, cost: 1000, penalty: 100000}
