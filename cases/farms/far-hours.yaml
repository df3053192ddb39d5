# 100 x 15 MW, 120 km. Carroll's rates and hours (summed); crews, costs and vessels are assumptions.
name: far
turbines: 100
pricePerMwh: 80
hubHeightM: 150
powerCurve: [[3, 70], [5, 1400], [7, 4300], [9, 9100], [10.6, 15000], [25, 15000]]
shifts: {firstStart: "07:00", hours: 12, nights: false}
technicianSalary: 100000
bases:
  - {id: port, distanceKm: 120, annualCost: 1000000, technicians: 36, berths: {ctv: 4, heli: 1, sov: 1, dc: 1}}
vessels:
  - {id: ctv, dayRate: 4500, speedKnots: 24, technicians: 12, costPerKm: 8, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 20, workHours: 10, tasks: [minor, other, major, service]}
  - {id: heli, annualCost: 3000000, speedKnots: 130, technicians: 6, costPerKm: 8, dockHours: 0.1, maxWaveM: 6, maxWindMs: 22, tasks: [minor, other]}
  - {id: sov, dayRate: 35000, speedKnots: 12, technicians: 36, costPerKm: 30, dockHours: 0.25, maxWaveM: 3, maxWindMs: 20, staysOffshore: true, workHours: 10, fieldKm: 40, portCall: {everyDays: 14, hours: 12}, daughterCraft: dc, tasks: [minor, other, major, service]}
  - {id: dc, dayRate: 1500, speedKnots: 25, technicians: 8, costPerKm: 3, dockHours: 0.2, maxWaveM: 1.2, maxWindMs: 15, workHours: 10, tasks: [minor, other, service]}
tasks:
  - {id: minor, kind: corrective, perTurbineYear: 6.178, hours: 6.3, maxHoursPerVisit: 6, technicians: 2, cost: 1000, penalty: 100000}
  - {id: other, kind: corrective, perTurbineYear: 0.768, hours: 10.4, maxHoursPerVisit: 6, technicians: 2, cost: 1000, penalty: 100000}
  - {id: major, kind: corrective, perTurbineYear: 1.062, hours: 18, maxHoursPerVisit: 6, technicians: 3, cost: 20000, penalty: 200000}
  - {id: service, kind: preventive, perYear: 100, hours: 60, maxHoursPerVisit: 6, technicians: 3, cost: 30000, penalty: 150000}
