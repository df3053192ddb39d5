name: Crane vessel
equipment_rate: 100000
capability: LCN
strategy: requests
strategy_threshold: 2
charter_days: 14
mobilization_days: 30
mobilization_cost: 400000
workday_start: 0
workday_end: 24
speed: 18.52
max_windspeed_transport: 12
max_windspeed_repair: 12
n_crews: 1
crew: {day_rate: 0, n_day_rate: 0, hourly_rate: 0, n_hourly_rate: 0}
