#!/usr/bin/env python3
"""Reads a splitlink trace (format 1) into NumPy arrays. docs/traces.md describes the format.

    header, series = read("results/run")
    series["report", "ue1", "statistics"]["private_sinr"]     # one value for each message

As a program, it lists the series of a trace. It needs the package zstandard, or else the program zstd.
"""
import collections
import json
import pathlib
import struct
import subprocess
import sys
import zlib

import numpy as np

HEAD = struct.Struct("<4sIQQIIIIIII")
HEADER, CHUNK = 1, 2


def expand(stored):
    if not stored:
        return b""
    try:
        import zstandard
    except ImportError:
        return subprocess.run(["zstd", "-dc"], input=stored, stdout=subprocess.PIPE, check=True).stdout
    return zstandard.decompress(stored)


def records(path, start, stop):
    """Yields (kind, first block, first section, second section) of each whole record that is needed."""
    size = path.stat().st_size
    with open(path, "rb") as file:
        if file.read(12) != b"SLTRACE\n" + struct.pack("<I", 1):
            raise ValueError(f"{path}: not a trace of format 1")
        while len(head := file.read(HEAD.size)) == HEAD.size:
            _, kind, offset, first, blocks, _, length1, crc1, length2, crc2, crc = HEAD.unpack(head)
            if zlib.crc32(head[:-4]) != crc or offset != file.tell() - HEAD.size:
                raise ValueError(f"{path}: damaged at byte {file.tell() - HEAD.size}")
            if file.tell() + length1 + length2 > size:
                return  # cut off
            if kind == CHUNK and not (first < stop and start < first + blocks):
                file.seek(length1 + length2, 1)
                continue
            one, two = file.read(length1), file.read(length2)
            if (zlib.crc32(one), zlib.crc32(two)) != (crc1, crc2):
                raise ValueError(f"{path}: damaged at byte {offset}")
            yield kind, first, expand(one), expand(two)


def floats(planes):
    return np.frombuffer(planes, np.uint8).reshape(4, -1).T.copy().view("<f4").ravel()


def columns(first, one, two):
    """Yields each form of a chunk with its columns."""
    form_bytes, run_count = struct.unpack_from("<II", one)
    runs = np.frombuffer(one, "<u4", 3 * run_count, 8 + form_bytes).reshape(-1, 3).astype(np.int64)
    figures, payloads = floats(one[8 + form_bytes + 12 * run_count:]), floats(two).view("<c8")
    for number, form in enumerate(json.loads(one[8:8 + form_bytes])):
        blocks = np.concatenate([first + offset + np.arange(n) for _, offset, n in runs[runs[:, 0] == number]])
        found = {"block": blocks}
        for name in form["figures"]:
            found[name], figures = np.split(figures, [len(blocks)])
        for shape in form["payloads"]:
            values, payloads = np.split(payloads, [len(blocks) * shape["rows"] * shape["columns"]])
            found[shape["name"]] = values.reshape(len(blocks), shape["rows"], shape["columns"])
        yield form, found


def read(path, start=0, stop=2**62):
    """Returns the header, and the columns of blocks start:stop by (type, from, to, labels in the order of their names).

    A payload is an array of messages × rows × columns. If its size changes as users join or leave, it is a list of
    matrices.
    """
    path = pathlib.Path(path)
    header, parts = None, collections.defaultdict(lambda: collections.defaultdict(list))
    for kind, first, one, two in records(path / "trace.slt" if path.is_dir() else path, start, stop):
        if kind == HEADER:
            header = {**json.loads(one), "scenario": json.loads(two)}
        elif kind == CHUNK:
            for form, found in columns(first, one, two):
                key = (form["type"], form["from"], form["to"], *form["labels"].values())
                wanted = (start <= found["block"]) & (found["block"] < stop)
                if wanted.any():
                    for name, values in found.items():
                        parts[key][name].append(values[wanted])
    return header, {key: {name: joined(arrays) for name, arrays in found.items()} for key, found in parts.items()}


def joined(arrays):
    if len({array.shape[1:] for array in arrays}) == 1:
        return np.concatenate(arrays)
    return [matrix for array in arrays for matrix in array]


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("usage: read_trace.py DIR")
    for series_key, series_columns in read(sys.argv[1])[1].items():
        print(json.dumps(series_key), len(series_columns["block"]), "messages:", *series_columns)
