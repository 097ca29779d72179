#!/usr/bin/env python3
"""Joins PNG pictures of one size and format into a looping animated PNG.

usage: animate.py TENTHS_OF_A_SECOND FRAME.png [TENTHS FRAME.png]... > animation.png
"""
import struct
import sys
import zlib
from pathlib import Path

SIGNATURE = b"\x89PNG\r\n\x1a\n"


def chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def contents(png: bytes, kind: bytes) -> bytes:
    """All the chunks of one kind, joined."""
    found, at = b"", len(SIGNATURE)
    while at < len(png):
        (length,) = struct.unpack_from(">I", png, at)
        if png[at + 4:at + 8] == kind:
            found += png[at + 8:at + 8 + length]
        at += length + 12
    return found


def animate(frames: list[tuple[int, bytes]]) -> bytes:
    header = contents(frames[0][1], b"IHDR")
    out = SIGNATURE + chunk(b"IHDR", header) + chunk(b"acTL", struct.pack(">II", len(frames), 0))
    for index, (tenths, png) in enumerate(frames):
        if contents(png, b"IHDR") != header:
            sys.exit(f"animate.py: frame {index + 1} differs from the first in size or format")
        # Controls and data share one sequence of numbers, in which the first frame's data has none.
        number = struct.pack(">I", max(0, 2 * index - 1))
        out += chunk(b"fcTL", number + header[:8] + struct.pack(">IIHHBB", 0, 0, tenths, 10, 0, 0))
        pixels = contents(png, b"IDAT")
        out += chunk(b"fdAT", struct.pack(">I", 2 * index) + pixels) if index else chunk(b"IDAT", pixels)
    return out + chunk(b"IEND", b"")


if __name__ == "__main__":
    pairs = zip(sys.argv[1::2], sys.argv[2::2])
    sys.stdout.buffer.write(animate([(int(tenths), Path(name).read_bytes()) for tenths, name in pairs]))
