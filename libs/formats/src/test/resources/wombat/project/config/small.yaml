# A made-up project in WOMBAT's layout.
name: Small Bank
weather: sea.csv
layout: layout.csv
service_equipment:
  - [ctv.yaml, 2]
  - crane.yaml
port: quay.yaml
fixed_costs: fixed.yaml
port_distance: 37.04
workday_start: 7
workday_end: 19
inflation_rate: 0
start_year: 2020
end_year: 2020
project_capacity: 24
