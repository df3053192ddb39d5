name: array cable
maintenance: []
failures:
  - {description: array fault, scale: 50, shape: 1, time: 20, materials: 90000, operation_reduction: 0,
     service_equipment: [LCN], level: 2}
