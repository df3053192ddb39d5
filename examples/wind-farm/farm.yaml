# A made-up farm of 60 turbines of 8 MW. Every value is an assumption, and its weather and failures are generated.
name: wind-farm
pricePerMwh: 85
hubHeightM: 105
powerCurve: [[3, 0], [4, 280], [5, 680], [6, 1230], [7, 1980], [8, 2970], [9, 4220], [10, 5650], [11, 6980],
             [12, 7780], [13, 8000], [25, 8000]]
shifts: {firstStart: "07:00", hours: 12, nights: true}
# In a sailing plan, a vessel is never further than this from a team that it has out.
responseMinutes: 20
bases:
  - {id: harbour, distanceKm: 45, latitude: 53.0090, longitude: 0.7759, annualCost: 1400000, technicians: 36, berths: {ctv: 3, ses: 2}}
  - {id: estuary, distanceKm: 85, latitude: 53.6553, longitude: -0.2621, annualCost: 700000, technicians: 24, berths: {ctv: 2, ses: 2}}
vessels:
  # A crew transfer catamaran, and a faster surface-effect ship that works in higher seas.
  - {id: ctv, annualCost: 750000, speedKnots: 24, technicians: 12, costPerKm: 9, dockHours: 0.25, maxWaveM: 1.5, maxWindMs: 18}
  - {id: ses, annualCost: 1500000, speedKnots: 36, technicians: 12, costPerKm: 15, dockHours: 0.25, maxWaveM: 2.1, maxWindMs: 20}
tasks:
  - {id: service, kind: preventive, perYear: 60, hours: 48, maxHoursPerVisit: 6, technicians: 3, setupHours: 0.25, cost: 18000, penalty: 150000,
     skills: [mechanical]}
  - {id: reset, kind: corrective, perTurbineYear: 5, hours: 3, maxHoursPerVisit: 6, technicians: 2, setupHours: 0.25, cost: 0, penalty: 50000,
     skills: [electrical]}
  - {id: repair, kind: corrective, perTurbineYear: 2.5, hours: 8, maxHoursPerVisit: 6, technicians: 3, setupHours: 0.25, cost: 2000, penalty: 80000,
     skills: [electrical]}
  - {id: major-repair, kind: corrective, perTurbineYear: 0.25, hours: 24, maxHoursPerVisit: 6, technicians: 4, setupHours: 0.5, cost: 25000, penalty: 150000, vesselStays: true,
     skills: [mechanical x2, hv]}
# Six strings of ten turbines. The rows could also be a table of their own, as in examples/farm-life.
layout:
  - {id: OSS, type: substation, latitude: 53.4000, longitude: 0.9500}
  - {id: T001, type: turbine, latitude: 53.4172, longitude: 0.9297, upstream: OSS}
  - {id: T002, type: turbine, latitude: 53.4172, longitude: 0.9107, upstream: T001}
  - {id: T003, type: turbine, latitude: 53.4172, longitude: 0.8917, upstream: T002}
  - {id: T004, type: turbine, latitude: 53.4172, longitude: 0.8727, upstream: T003}
  - {id: T005, type: turbine, latitude: 53.4172, longitude: 0.8538, upstream: T004}
  - {id: T006, type: turbine, latitude: 53.4288, longitude: 0.8498, upstream: T005}
  - {id: T007, type: turbine, latitude: 53.4288, longitude: 0.8687, upstream: T006}
  - {id: T008, type: turbine, latitude: 53.4288, longitude: 0.8877, upstream: T007}
  - {id: T009, type: turbine, latitude: 53.4288, longitude: 0.9067, upstream: T008}
  - {id: T010, type: turbine, latitude: 53.4288, longitude: 0.9257, upstream: T009}
  - {id: T011, type: turbine, latitude: 53.4057, longitude: 0.9337, upstream: OSS}
  - {id: T012, type: turbine, latitude: 53.4057, longitude: 0.9147, upstream: T011}
  - {id: T013, type: turbine, latitude: 53.4057, longitude: 0.8957, upstream: T012}
  - {id: T014, type: turbine, latitude: 53.4057, longitude: 0.8767, upstream: T013}
  - {id: T015, type: turbine, latitude: 53.4057, longitude: 0.8578, upstream: T014}
  - {id: T016, type: turbine, latitude: 53.3942, longitude: 0.8618, upstream: T015}
  - {id: T017, type: turbine, latitude: 53.3942, longitude: 0.8807, upstream: T016}
  - {id: T018, type: turbine, latitude: 53.3942, longitude: 0.8997, upstream: T017}
  - {id: T019, type: turbine, latitude: 53.3942, longitude: 0.9187, upstream: T018}
  - {id: T020, type: turbine, latitude: 53.3942, longitude: 0.9377, upstream: T019}
  - {id: T021, type: turbine, latitude: 53.3828, longitude: 0.9417, upstream: OSS}
  - {id: T022, type: turbine, latitude: 53.3828, longitude: 0.9227, upstream: T021}
  - {id: T023, type: turbine, latitude: 53.3828, longitude: 0.9037, upstream: T022}
  - {id: T024, type: turbine, latitude: 53.3828, longitude: 0.8847, upstream: T023}
  - {id: T025, type: turbine, latitude: 53.3828, longitude: 0.8658, upstream: T024}
  - {id: T026, type: turbine, latitude: 53.3712, longitude: 0.8698, upstream: T025}
  - {id: T027, type: turbine, latitude: 53.3712, longitude: 0.8887, upstream: T026}
  - {id: T028, type: turbine, latitude: 53.3712, longitude: 0.9077, upstream: T027}
  - {id: T029, type: turbine, latitude: 53.3712, longitude: 0.9267, upstream: T028}
  - {id: T030, type: turbine, latitude: 53.3712, longitude: 0.9457, upstream: T029}
  - {id: T031, type: turbine, latitude: 53.4172, longitude: 0.9582, upstream: OSS}
  - {id: T032, type: turbine, latitude: 53.4172, longitude: 0.9772, upstream: T031}
  - {id: T033, type: turbine, latitude: 53.4172, longitude: 0.9962, upstream: T032}
  - {id: T034, type: turbine, latitude: 53.4172, longitude: 1.0152, upstream: T033}
  - {id: T035, type: turbine, latitude: 53.4172, longitude: 1.0342, upstream: T034}
  - {id: T036, type: turbine, latitude: 53.4288, longitude: 1.0302, upstream: T035}
  - {id: T037, type: turbine, latitude: 53.4288, longitude: 1.0112, upstream: T036}
  - {id: T038, type: turbine, latitude: 53.4288, longitude: 0.9922, upstream: T037}
  - {id: T039, type: turbine, latitude: 53.4288, longitude: 0.9732, upstream: T038}
  - {id: T040, type: turbine, latitude: 53.4288, longitude: 0.9542, upstream: T039}
  - {id: T041, type: turbine, latitude: 53.4057, longitude: 0.9622, upstream: OSS}
  - {id: T042, type: turbine, latitude: 53.4057, longitude: 0.9812, upstream: T041}
  - {id: T043, type: turbine, latitude: 53.4057, longitude: 1.0002, upstream: T042}
  - {id: T044, type: turbine, latitude: 53.4057, longitude: 1.0192, upstream: T043}
  - {id: T045, type: turbine, latitude: 53.4057, longitude: 1.0382, upstream: T044}
  - {id: T046, type: turbine, latitude: 53.3942, longitude: 1.0422, upstream: T045}
  - {id: T047, type: turbine, latitude: 53.3942, longitude: 1.0232, upstream: T046}
  - {id: T048, type: turbine, latitude: 53.3942, longitude: 1.0042, upstream: T047}
  - {id: T049, type: turbine, latitude: 53.3942, longitude: 0.9852, upstream: T048}
  - {id: T050, type: turbine, latitude: 53.3942, longitude: 0.9662, upstream: T049}
  - {id: T051, type: turbine, latitude: 53.3828, longitude: 0.9702, upstream: OSS}
  - {id: T052, type: turbine, latitude: 53.3828, longitude: 0.9892, upstream: T051}
  - {id: T053, type: turbine, latitude: 53.3828, longitude: 1.0082, upstream: T052}
  - {id: T054, type: turbine, latitude: 53.3828, longitude: 1.0272, upstream: T053}
  - {id: T055, type: turbine, latitude: 53.3828, longitude: 1.0462, upstream: T054}
  - {id: T056, type: turbine, latitude: 53.3712, longitude: 1.0502, upstream: T055}
  - {id: T057, type: turbine, latitude: 53.3712, longitude: 1.0312, upstream: T056}
  - {id: T058, type: turbine, latitude: 53.3712, longitude: 1.0122, upstream: T057}
  - {id: T059, type: turbine, latitude: 53.3712, longitude: 0.9932, upstream: T058}
  - {id: T060, type: turbine, latitude: 53.3712, longitude: 0.9742, upstream: T059}
