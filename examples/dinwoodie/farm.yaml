# The reference farm of Dinwoodie, Endrerud, Hofmann, Martin and Sperstad (Wind Engineering 39(1), 2015), as restated
# by Hammond and Cooperman (NREL, 2021). Money is in pounds. Lines marked "ours" are not in the reference case.
name: dinwoodie
turbines: 80
pricePerMwh: 90
hubHeightM: 80
powerCurve: [[3, 0], [4, 75], [5, 187], [6, 348], [7, 574], [8, 875], [9, 1257], [10, 1688], [11, 2118],
             [12, 2514], [13, 2817], [14, 2958], [15, 2994], [16, 2999], [17, 3000], [25, 3000]]
shifts: {firstStart: "07:00", hours: 12, nights: false}
technicianSalary: 80000
bases:
  - {id: port, distanceKm: 50, annualCost: 0, technicians: 20, berths: {ctv: 5, fsv: 1, hlv: 1}}
vessels:
  # The case counts no fuel and limits only the heavy-lift vessel by wind.
  # Ours: 12 seats; the chartered vessels stay at the farm, with crews of their own.
  - {id: ctv, dayRate: 1750, speedKnots: 20, technicians: 12, costPerKm: 0, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 99,
     tasks: [manual-reset, minor-repair, medium-repair, annual-service]}
  - {id: fsv, dayRate: 9500, speedKnots: 12, technicians: 12, costPerKm: 0, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 99,
     tasks: [major-repair], staysOffshore: true, ownCrew: true,
     charter: {mobilisationDays: 21, days: 28, extendable: false}}
  - {id: hlv, dayRate: 150000, speedKnots: 11, technicians: 12, costPerKm: 0, dockHours: 0.25, maxWaveM: 2, maxWindMs: 10,
     tasks: [major-replacement], staysOffshore: true, ownCrew: true, nights: true,
     charter: {mobilisationDays: 60, mobilisationCost: 500000, days: 28, extendable: false}}
tasks:
  # Ours: a visit from a transfer vessel lasts at most 6 hours, and one from a vessel that stays at most 11.5.
  # Ours too: the penalties, which repairs-first ignores and which are no part of the direct cost.
  - {id: manual-reset, kind: corrective, perTurbineYear: 7.5, hours: 3, maxHoursPerVisit: 6, technicians: 2, cost: 0, penalty: 20000}
  - {id: minor-repair, kind: corrective, perTurbineYear: 3, hours: 7.5, maxHoursPerVisit: 6, technicians: 2, cost: 1000, penalty: 25000}
  - {id: medium-repair, kind: corrective, perTurbineYear: 0.275, hours: 22, maxHoursPerVisit: 6, technicians: 3, cost: 18500, penalty: 60000}
  - {id: major-repair, kind: corrective, perTurbineYear: 0.04, hours: 26, maxHoursPerVisit: 11.5, technicians: 4, cost: 73500, penalty: 450000, vesselStays: true}
  - {id: major-replacement, kind: corrective, perTurbineYear: 0.08, hours: 52, maxHoursPerVisit: 11.5, technicians: 5, cost: 334500, penalty: 2500000, vesselStays: true}
  - {id: annual-service, kind: preventive, perYear: 80, hours: 60, maxHoursPerVisit: 6, technicians: 3, cost: 18500, penalty: 60000}
