capacity_kw: 24000
capex_kw: 100
transformer:
  name: transformer
  maintenance:
    - {description: inspection, time: 4, materials: 0, service_equipment: CTV, frequency: 6, frequency_basis: months}
  failures:
    - {description: none, scale: 0, shape: 0, time: 0, materials: 0, operation_reduction: 0, service_equipment: CTV, level: 1}
