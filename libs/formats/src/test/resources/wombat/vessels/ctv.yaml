name: Crew boat
equipment_rate: 2000
capability: CTV
strategy: scheduled
onsite: true
start_year: 2020
start_month: 1
start_day: 1
end_year: 2030
end_month: 12
end_day: 31
speed: 37.04
max_windspeed_transport: 20
max_windspeed_repair: 20
max_waveheight_transport: 2.5
max_waveheight_repair: 1.5
crew_transfer_time: 0.25
n_crews: 1
crew: {day_rate: 250, n_day_rate: 4, hourly_rate: 40, n_hourly_rate: 2}
