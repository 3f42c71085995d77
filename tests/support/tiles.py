"""A server on the loopback, laid out as the Copernicus DEM's bucket, with small made-up tiles."""

import re
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import numpy as np
from rasterio import Affine, MemoryFile

_PATH = re.compile(r"/(Copernicus_DSM_COG_[13]0_([NS])(\d\d)_00_([EW])(\d{3})_00_DEM)/\1\.tif")


def slope_m(lon, lat):
    return 500 + 100 * (lon % 360 % 30) + 10 * lat


def tile(lon, lat, rows=120):
    """Cell centres lie on whole degrees, without the south and east edges; wider from 50°."""
    cols = rows * 2 // 3 if lat >= 50 else rows
    x, y = np.meshgrid(lon + np.arange(cols) / cols, lat + 1 - np.arange(rows) / rows)
    place = Affine(1 / cols, 0, lon - 0.5 / cols, 0, -1 / rows, lat + 1 + 0.5 / rows)
    with MemoryFile() as memory:
        with memory.open("GTiff", cols, rows, 1, "EPSG:4326", place, "float32") as file:
            file.write(slope_m(x, y).astype("float32"), 1)
        return memory.read()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server, match = self.server, _PATH.fullmatch(self.path)
        name = "".join(match.groups()[1:]) if match else self.path
        server.requests.append((self.command, name))
        fault = server.faults.get((self.command, name), [None])
        fault = fault.pop(0) if len(fault) > 1 else fault[0]
        is_fine = "COG_10" in self.path
        is_absent = name in server.sea or (is_fine and name in server.withheld)
        if not match or is_absent or isinstance(fault, int):
            return self.send_error(fault or 404)
        lat, lon = (int(match[at + 1]) * (-1 if match[at] in "SW" else 1) for at in (2, 4))
        body = tile(lon + (fault == "another"), lat, 360 if is_fine else 120)
        self.send_response(200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        if self.command == "GET":
            self.wfile.write(
                {"cut": body[:9000], "page": b"<html>".ljust(len(body))}.get(fault, body)
            )

    do_HEAD = do_GET  # noqa: N815

    def log_message(self, *_):
        pass


class TileServer(ThreadingHTTPServer):
    """`faults` lists, by method and tile, what each next request gets. The last one stays."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.address = f"http://127.0.0.1:{self.server_port}"
        self.requests, self.faults, self.sea, self.withheld = [], {}, set(), set()
        threading.Thread(target=self.serve_forever, args=[0.005], daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()
