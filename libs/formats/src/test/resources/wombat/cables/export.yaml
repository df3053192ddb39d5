name: export cable
maintenance: []
failures:
  - {description: export fault, scale: 40, shape: 1, time: 24, materials: 0.5, operation_reduction: 1,
     service_equipment: [LCN], level: 3}
