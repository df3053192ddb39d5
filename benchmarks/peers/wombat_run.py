"""Runs a project of WOMBAT's own library, and prints its results as one line of JSON.

Usage: wombat_run.py CONFIG SEED [YEARS]. Without arguments it prints where the library lies.
Money and counts are for a year. The seconds are the CPU time of the event loop alone, for a year: not the set-up, the
conversion of its logs or its metrics.
"""

import json
import shutil
import sys
import tempfile
import time
from pathlib import Path

from wombat import Simulation
from wombat.core.library import DEFAULT_LIBRARY, load_yaml


def run(config_file: Path, seed: int, most_years: int) -> dict[str, object]:
    config = load_yaml(config_file.parent, config_file.name)
    years = min(most_years, config["end_year"] - config["start_year"] + 1)
    config["end_year"] = config["start_year"] + years - 1
    with tempfile.TemporaryDirectory() as folder:
        # WOMBAT writes its logs into the library.
        library = shutil.copytree(config_file.parents[2], Path(folder, "library"))
        simulation = Simulation(library, config, random_seed=seed)
        start = time.process_time()
        simulation.env.run()
        seconds = time.process_time() - start
        simulation.env.convert_logs_to_pqt()
        simulation.initialize_metrics()
    metrics = simulation.metrics
    costs = metrics.opex("project", by_category=True).iloc[0] / years
    events = metrics.events
    vessels = events[events.agent.isin(simulation.service_equipment)]
    kinds = vessels.agent.str.replace(r" \d+$", "", regex=True)
    return {
        "seconds": seconds / years,
        "availability": metrics.time_based_availability("project", "windfarm").iloc[0, 0],
        "energyAvailability": metrics.production_based_availability("project", "windfarm").iloc[0, 0],
        "fixed": costs["operations"],
        "port": costs["port_fees"],
        "materials": costs["materials_cost"],
        "total": costs["OpEx"],
        "vessels": (vessels.equipment_cost.groupby(kinds).sum() / years).to_dict(),
        "repairs": (events.action == "repair complete").sum() / years,
    }


if __name__ == "__main__":
    if len(sys.argv) == 1:
        print(DEFAULT_LIBRARY)
    else:
        print(json.dumps(run(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]) if len(sys.argv) > 3 else 1000)))
