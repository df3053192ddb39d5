capacity_kw: 8000
capex_kw: 1000
power_curve: {file: 8mw.csv, bin_width: 0.5}
gearbox:
  name: gearbox
  maintenance:
    - {description: oil change, time: 6, materials: 900, service_equipment: CTV, frequency: 365}
  failures:
    - {description: minor repair, scale: 0.25, shape: 1, time: 5, materials: 700, operation_reduction: 0.2,
       service_equipment: CTV, level: 1}
    - {description: bearing, scale: 9, shape: 2, time: 30, materials: 40000, operation_reduction: 0.5,
       service_equipment: LCN, level: 2}
    - {description: new gearbox, scale: 20, shape: 3, time: 60, materials: 0.1, operation_reduction: 1,
       service_equipment: TOW, level: 3, replacement: true}
blades:
  name: blades
  maintenance:
    - {description: none, time: 0, materials: 0, service_equipment: CTV, frequency: 0}
  failures:
    - {description: minor repair, scale: 4, shape: 1.5, time: 8, materials: 2000, operation_reduction: 0,
       service_equipment: CTV, level: 1}
