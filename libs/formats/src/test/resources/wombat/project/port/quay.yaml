name: Quay
tugboats: [tug.yaml]
site_distance: 92.6
max_operations: 1
workday_start: 6
workday_end: 22
monthly_fee: 1e4
daily_use_fee: 5000
crew: {day_rate: 200, n_day_rate: 4, hourly_rate: 30, n_hourly_rate: 2}
