"""Prints a set of scenarios from Kafka as CSV. It needs only the published schema.

Usage: subscriber.py BROKER SET_ID ScenarioBatch.avsc
"""

import csv
import io
import sys
import uuid
from collections.abc import Iterator
from pathlib import Path
from typing import Any, cast

import avro.io
import avro.schema
from confluent_kafka import Consumer

Batch = dict[str, Any]

TOPIC = "alm.scenarios.v1"
MARKER = b"\xc3\x01"
# The marker and a fingerprint. The schema only gains fields at its end, so the fingerprint can be skipped.
HEADER_BYTES = 10
PATIENCE_SECONDS = 60


def batches(broker: str, set_id: str, schema: avro.schema.Schema) -> Iterator[Batch]:
    """Each batch of the set once, in the order of arrival."""
    consumer = Consumer({
        "bootstrap.servers": broker,
        "group.id": f"subscriber-{uuid.uuid4()}",
        "auto.offset.reset": "earliest",
        "enable.auto.commit": False,
    })
    consumer.subscribe([TOPIC])
    reader = avro.io.DatumReader(schema)
    seen: set[int] = set()
    count = 1
    try:
        while len(seen) < count:
            message = consumer.poll(PATIENCE_SECONDS)
            if message is None or message.error():
                sys.exit(f"set {set_id} is incomplete: {len(seen)} batches came")
            if not (message.key() or b"").startswith(f"{set_id}/".encode()):
                continue
            if not message.value().startswith(MARKER):
                sys.exit("a record is not an Avro single object")
            batch = cast(Batch, reader.read(avro.io.BinaryDecoder(io.BytesIO(message.value()[HEADER_BYTES:]))))
            count = batch["batchCount"]
            if batch["batch"] not in seen:
                seen.add(batch["batch"])
                yield batch
    finally:
        consumer.close()


def series(batch: Batch) -> dict[str, list[float]]:
    """By the column names of alm scenarios generate."""
    columns = {name: batch[field] for name, field in [
        ("short_rate", "shortRate"), ("price_index", "priceIndex"), ("wage_index", "wageIndex"),
        ("regime", "regime"), ("deflator", "deflator")] if batch[field]}
    for prefix, field in [("equity", "equities"), ("factor", "factors")]:
        columns.update({f"{prefix}_{index['name']}": index["index"] for index in batch[field]})
    for curve in batch["curves"]:
        for tenor, yields in zip(curve["tenors"], curve["yields"]):
            columns[f"zero_{curve['name']}_{tenor:g}"] = yields
    return columns


def main(broker: str, set_id: str, schema_file: str) -> None:
    out = csv.writer(sys.stdout, lineterminator="\n")
    schema = avro.schema.parse(Path(schema_file).read_text(encoding="utf-8"))
    for arrival, batch in enumerate(batches(broker, set_id, schema)):
        columns = series(batch)
        if arrival == 0:
            out.writerow(["scenario", "year", "month", *columns])
        for s in range(batch["scenarios"]):
            for step in range(batch["years"] * batch["stepsPerYear"] + 1):
                values = [column[step * batch["scenarios"] + s] for column in columns.values()]
                out.writerow([batch["firstScenario"] + s, *divmod(step, batch["stepsPerYear"]), *values])


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
