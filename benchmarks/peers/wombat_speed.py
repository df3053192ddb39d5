"""Times WOMBAT's own Dinwoodie case, in the variant where a failure stops its turbine, on Leeway's weather file.

Only the event loop is timed: not the set-up, the conversion of its logs or its metrics.
Usage: wombat_speed.py WEATHER_FILE. Prints seconds and logged events, each for a farm-year.
"""

import shutil
import sys
import tempfile
import time
from pathlib import Path

from wombat import Simulation
from wombat.core.library import DINWOODIE, load_yaml

FIRST_YEAR, LAST_YEAR = 2005, 2007


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        library = Path(shutil.copytree(DINWOODIE, Path(folder, "dinwoodie")))
        shutil.copyfile(sys.argv[1], library / "weather" / "north_sea.csv")
        config = load_yaml(library / "project" / "config", "base_100pct_reduction.yaml")
        config.update(library=library, weather="north_sea.csv", start_year=FIRST_YEAR, end_year=LAST_YEAR)
        simulation = Simulation(library, config, random_seed=1)
        start = time.perf_counter()
        simulation.env.run()
        seconds = time.perf_counter() - start
        simulation.env.convert_logs_to_pqt()
        events = len(simulation.env.load_events_log_dataframe())
    years = LAST_YEAR - FIRST_YEAR + 1
    print(seconds / years, events // years)


if __name__ == "__main__":
    main()
