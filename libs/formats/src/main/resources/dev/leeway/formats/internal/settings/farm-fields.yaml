# The page's farm form: a row for each key of the farm file. FarmFields says what the columns mean.
- title: Turbines and price
  fields:
    - {key: name, kind: text, label: Farm name, unset: farm}
    - {key: turbines, kind: turbines, label: Turbines, unless: [layout], hint: "Their number, or their names with commas between. A service with one job for each turbine follows."}
    - {key: hubHeightM, kind: number, label: Hub height (m)}
    - {key: pricePerMwh, kind: money, label: Price of a MWh, hint: It values the production that a stopped turbine loses.}
    - {key: overlap, kind: choice, label: A turbine with several jobs, unset: loses its production once, fold: More,
       choices: {merge: Loses its production once, add: Loses it for each job}}
    - {key: fuelPricePerLitre, kind: money, label: A litre of fuel, hint: Only for estimating CO2., unset: "1", fold: More}

- title: Layout
  fields:
    - {key: layout, kind: layout, label: Layout, unset: none,
       hint: "With a layout, cables and substations can fail too. Open a table with id, type, latitude, longitude and upstream, or WOMBAT's layout."}

- title: Power curve
  fields:
    - {key: powerCurve, kind: curve, label: Power curve, hint: "Power is linear between the points, and 0 outside them."}

- title: Turbine models
  list: models
  entry: turbine model
  optional: true
  fields:
    - {key: id, kind: id, label: Name, hint: The layout names it for each turbine that has another power curve than the farm.}
    - {key: powerCurve, kind: curve, label: Its power curve}

- title: Shifts and pay
  fields:
    - {key: timeZone, kind: zone, label: The farm's time zone, hint: Shifts follow its clock., unset: UTC}
    - {key: shifts.firstStart, kind: text, label: The first shift starts at, unset: "07:00"}
    - {key: shifts.hours, kind: number, label: Length of a shift (hours), unset: "12"}
    - {key: shifts.nights, kind: flag, label: Work after the day's first shift, unset: "yes"}
    - {key: shifts.calmWindows, kind: flag, label: Sail in the calm part of a rough shift, unset: "no"}
    - {key: technicianSalary, kind: money, label: A technician's pay a year, unset: "0"}
    - {key: responseMinutes, kind: number, label: Furthest from a team (minutes), unset: no limit,
       hint: "In a sailing plan, a vessel stays this near to each team that it has out."}

- title: Fixed costs and uncertainty
  fields:
    - {key: fixedCosts, kind: amounts, label: Fixed costs a year, hint: "Paid whatever the fleet, such as insurance.", unset: none}
    - {key: inflation, kind: text, label: Inflation a year, hint: "For budgets, such as 2%.", unset: "0"}
    - {key: forecastError, kind: text, label: Forecasts are off by, unset: "0",
       hint: "A day ahead, such as 15%. With 0, studies and replays know each shift's weather."}

- title: Repair port
  fields:
    - {key: port.distanceKm, kind: number, label: Length of a tow (km), hint: Only for turbines that are towed to port.}
    - {key: port.berths, kind: whole, label: Turbines at once, unset: "1"}
    - {key: port.hoursPerDay, kind: number, label: Work a day (hours), unset: "12"}
    - {key: port.dayRate, kind: money, label: A turbine's day at the quay, unset: "0"}
    - {key: port.annualCost, kind: money, label: The port's cost a year, unset: "0"}

- title: Bases
  list: bases
  entry: base
  fields:
    - {key: id, kind: id, label: Name}
    - {key: distanceKm, kind: number, label: Distance to the farm (km), unless: [latitude, longitude]}
    - {key: annualCost, kind: money, label: Cost a year, hint: Paid if the base has a vessel.}
    - {key: technicians, kind: whole, label: Technicians, hint: The most at sea in one shift.}
    - {key: technicianSalary, kind: money, label: A technician's pay here, unset: as on the whole farm}
    - {key: berths, kind: counts, of: vessels, label: Berths, hint: The most vessels of each type. A study chooses within these.}
    - {key: latitude, kind: text, label: Degrees north, hint: With a layout they give the distance., unset: none, fold: Position}
    - {key: longitude, kind: text, label: Degrees east, hint: West is negative., unset: none, fold: Position}

- title: Vessel types
  list: vessels
  entry: vessel type
  fields:
    - {key: id, kind: id, label: Name}
    - {key: dayRate, kind: money, label: Day rate, hint: For each day in season or on charter., unset: "0"}
    - {key: annualCost, kind: money, label: Cost a year, hint: Needed if there is no day rate., unset: "0"}
    - {key: speedKnots, kind: number, label: Speed (knots)}
    - {key: technicians, kind: whole, label: Seats for technicians}
    - {key: costPerKm, kind: money, label: Cost of a km}
    - {key: dockHours, kind: number, label: Docking (hours), hint: "To put a crew on a turbine, and again to take it off."}
    - {key: maxWaveM, kind: number, label: Highest waves (m)}
    - {key: maxWindMs, kind: number, label: Strongest wind (m/s), hint: At hub height.}
    - {key: staysOffshore, kind: flag, label: Stays at the farm, hint: It then makes no round trip., unset: "no"}
    - {key: workHours, kind: number, label: Work on a visit (hours), hint: In place of each task's longest visit., unset: as the task says}
    - {key: tasks, kind: ids, of: tasks, label: Tasks that it can do, unset: all}
    - {key: charter.mobilisationDays, kind: number, label: Days until it arrives, fold: Chartered on request}
    - {key: charter.days, kind: number, label: Days that it stays, fold: Chartered on request}
    - {key: charter.mobilisationCost, kind: money, label: Cost of a request, unset: "0", fold: Chartered on request}
    - {key: charter.afterJobs, kind: whole, label: Waiting jobs before a request, unset: "1", fold: Chartered on request}
    - {key: charter.extendable, kind: flag, label: Can be kept on at its day rate, unset: "yes", fold: Chartered on request}
    - {key: fieldKm, kind: number, label: Sailed in a shift (km), unset: two hours at its speed, fold: In the field}
    - {key: jackingHours, kind: number, label: Jacking at a turbine (hours), unset: "0", fold: In the field}
    - {key: portCall.everyDays, kind: whole, label: Days between port calls, fold: In the field}
    - {key: portCall.hours, kind: number, label: Time in port (hours), fold: In the field}
    - {key: daughterCraft, kind: ids, of: vessels, label: Daughter craft that it carries, unset: none, fold: In the field}
    - {key: responseMinutes, kind: number, label: Furthest from a team (minutes), unset: as the whole farm, fold: In the field}
    - {key: transit.maxWaveM, kind: number, label: Waves under way (m), unset: as at work, fold: Limits under way}
    - {key: transit.maxWindMs, kind: number, label: Wind under way (m/s), unset: as at work, fold: Limits under way}
    - {key: daylight, kind: flag, label: Sails only in daylight, hint: The layout or a base needs a position., unset: "no", fold: Limits under way}
    - {key: season.from, kind: text, label: In season from, hint: "Month and day, such as 05-01. Empty means all year.", fold: "Season, crew and CO2"}
    - {key: season.to, kind: text, label: In season until, hint: Such as 09-30., fold: "Season, crew and CO2"}
    - {key: nights, kind: flag, label: Works after the day's first shift, unset: as the whole farm, fold: "Season, crew and CO2"}
    - {key: ownCrew, kind: flag, label: Brings its own technicians, unset: "no", fold: "Season, crew and CO2"}
    - {key: co2KgPerKm, kind: number, label: CO2 of a km (kg), unset: from the cost of a km, fold: "Season, crew and CO2"}

- title: Tasks
  list: tasks
  entry: task
  fields:
    - {key: id, kind: id, label: Name, hint: A failure file names repairs by it.}
    - {key: kind, kind: choice, label: Kind, choices: {corrective: Repair of a failure, preventive: Planned service}}
    - {key: perTurbineYear, kind: number, label: Failures of a turbine a year, onlyFor: corrective, unless: [perAssetYear, weibull]}
    - {key: perYear, kind: number, label: Jobs a year on the whole farm, onlyFor: preventive, unless: [every]}
    - {key: hours, kind: number, label: Work in a job (hours)}
    - {key: maxHoursPerVisit, kind: number, label: Longest visit (hours), hint: It must fit a shift with the round trip., unset: the whole job}
    - {key: technicians, kind: whole, label: Technicians, unless: [remote]}
    - {key: cost, kind: money, label: Parts for a job}
    - {key: penalty, kind: money, label: Penalty, unless: [remote], hint: For each job that is unfinished when the season ends.}
    - {key: every, kind: text, label: Falls due every, hint: "Such as 1 year or 6 months, in place of the jobs a year.", unset: none, onlyFor: preventive, fold: Falling due}
    - {key: window, kind: text, label: Opens so long before it is due, hint: Such as 3 months., unset: the interval up to a year, onlyFor: preventive, fold: Falling due}
    - {key: window.from, kind: text, label: Or opens on, hint: "Month and day, such as 05-01.", onlyFor: preventive, fold: Falling due}
    - {key: window.to, kind: text, label: And is due on, hint: Such as 09-30., onlyFor: preventive, fold: Falling due}
    - {key: asset, kind: names, label: Done on, unset: turbine, fold: Assets and wear,
       hint: "turbine, cable, export-cable or substation, or names from the layout with commas between."}
    - {key: perAssetYear, kind: number, label: Failures of each a year, hint: In place of the rate for a turbine., unset: none, onlyFor: corrective, fold: Assets and wear}
    - {key: outputLoss, kind: text, label: Output lost until the repair, hint: Such as 30%., unset: 100%, onlyFor: corrective, fold: Assets and wear}
    - {key: weibull.shape, kind: number, label: Weibull shape, hint: In place of a rate. Above 1 is wear-out., onlyFor: corrective, fold: Assets and wear}
    - {key: weibull.scaleYears, kind: number, label: Weibull scale (years), onlyFor: corrective, fold: Assets and wear}
    - {key: renews, kind: ids, of: tasks, label: Starts the wear of these again, unset: none, fold: Assets and wear}
    - {key: part.leadDays, kind: number, label: Delivery of a part (days), fold: Spare part and tow}
    - {key: part.stock, kind: whole, label: Spares in stock, unset: "0", fold: Spare part and tow}
    - {key: towToPort, kind: flag, label: Towed to port, hint: "It needs the repair port, and tugs that do only this.", unset: "no", onlyFor: corrective, fold: Spare part and tow}
    - {key: towToPort.unmoorHours, kind: number, label: Unmooring (hours), unset: "12", onlyFor: corrective, fold: Spare part and tow}
    - {key: towToPort.reconnectHours, kind: number, label: Reconnecting (hours), unset: "12", onlyFor: corrective, fold: Spare part and tow}
    - {key: towToPort.speedKnots, kind: number, label: Towing at (knots), unset: "3", onlyFor: corrective, fold: Spare part and tow}
    - {key: skills, kind: names, label: Skills that its team needs, unset: none, fold: Sailing plan,
       hint: "With commas between, such as hv, rescue. Write hv x2 if two must have it."}
    - {key: responseMinutes, kind: number, label: Vessel at most so far away (minutes), unset: as the vessel, fold: Sailing plan}
    - {key: setupHours, kind: number, label: Set-up (hours), hint: "The vessel's time for each visit, besides docking.", unset: "0", fold: More}
    - {key: vesselStays, kind: flag, label: The vessel waits at the turbine, unset: "no", fold: More}
    - {key: dayOnly, kind: flag, label: Only in the day's first shift, unset: "no", fold: More}
    - {key: remote, kind: flag, label: Done from the shore, hint: It needs no vessel or crew., unset: "no", fold: More}
    - {key: lift, kind: flag, label: Nobody else works there meanwhile, unset: if an offshore vessel waits for it, fold: More}
    - {key: stopsAsset, kind: flag, label: The work stops the asset, unset: "yes", fold: More}
    - {key: keepsStopped, kind: flag, label: It stays stopped between visits, unset: "no", fold: More}
