name: Tug
equipment_rate: 30000
capability: [TOW]
strategy: requests
strategy_threshold: 1
charter_days: 7
speed: 22
tow_speed: 5.556
unmoor_hours: 3
reconnection_hours: 5
max_windspeed_transport: 15
max_windspeed_repair: 15
max_waveheight_transport: 2
max_waveheight_repair: 2
n_crews: 1
crew: {day_rate: 0, n_day_rate: 0, hourly_rate: 0, n_hourly_rate: 0}
