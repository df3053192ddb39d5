labor: 5
brokers_fee: 1
storm_coverage: 2
