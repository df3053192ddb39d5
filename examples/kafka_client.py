"""Sells one item over Kafka, and prints its orders as they are decided.

pip install kafka-python
./leeway status --json > status.json
python examples/kafka_client.py status.json croissant 12
"""

import json
import re
import sys
import uuid
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from kafka import KafkaConsumer, KafkaProducer


def access(status_file: str) -> dict[str, Any]:
    status = json.loads(Path(status_file).read_text())
    password = re.search(r'password\\?="(\w+)"', Path(status["kafkaConfig"]).read_text())
    if password is None:
        sys.exit(f"{status['kafkaConfig']} holds no password. Set your own cluster's settings here.")
    return {
        "bootstrap_servers": status["kafka"],
        "security_protocol": "SASL_PLAINTEXT",
        "sasl_mechanism": "PLAIN",
        "sasl_plain_username": "leeway",
        "sasl_plain_password": password[1],
    }


def sell(settings: dict[str, Any], item: str, quantity: float) -> None:
    sale = {"timeline": "live", "item": item, "time": datetime.now(UTC).isoformat(), "quantity": quantity}
    # A till would use its receipt number, so that a sale sent twice counts once.
    headers = [("ce_source", b"/example-till"), ("ce_id", str(uuid.uuid4()).encode())]
    producer = KafkaProducer(acks="all", **settings)
    producer.send("demand.sales", json.dumps(sale).encode(), f"live/items/{item}".encode(), headers).get(30)
    producer.close()


def print_orders(settings: dict[str, Any], item: str) -> None:
    for record in KafkaConsumer("decisions.orders", auto_offset_reset="earliest", **settings):
        if record.key == f"live/items/{item}".encode() and ("ce_type", b"dev.leeway.order") in record.headers:
            order = json.loads(record.value)
            # A later event for the same date replaces an earlier one.
            print(order["date"], order["quantity"], order["decision"]["reason"], flush=True)


if __name__ == "__main__":
    sell(access(sys.argv[1]), sys.argv[2], float(sys.argv[3]))
    print_orders(access(sys.argv[1]), sys.argv[2])
