"""POST /derivatives as SciPy behind Flask with orjson, on a free loopback port. The argument is the worker count."""

import importlib.util
import json
import logging
import multiprocessing
import signal
import socket
import sys

import numpy as np
from flask import Flask, Response, request
from scipy.interpolate import make_interp_spline
from werkzeug.serving import make_server

try:
    import orjson

    loads, dumps = orjson.loads, lambda planes: orjson.dumps(planes, option=orjson.OPT_SERIALIZE_NUMPY)
except ImportError:
    loads, dumps = json.loads, lambda planes: json.dumps(planes, default=np.ndarray.tolist)

app = Flask(__name__)


def slopes(axis, values):
    return make_interp_spline(axis, values, check_finite=False)(axis, 1)


def solve(x, y, z):
    dy = np.ascontiguousarray(slopes(y, z.T).T)
    return {"dx": slopes(x, z), "dy": dy, "dxy": slopes(x, dy)}


@app.post("/derivatives")
def derivatives():
    if request.is_json:
        grid = loads(request.get_data())
        planes = solve(*(np.array(grid[name], dtype=float) for name in "xyz"))
        return Response(dumps(planes), mimetype=request.mimetype)
    nx, ny = int(request.args["nx"]), int(request.args["ny"])
    x, y, z = np.split(np.frombuffer(request.get_data()), [nx, nx + ny])
    planes = solve(x, y, z.reshape(nx, ny))
    return Response([plane.tobytes() for plane in planes.values()], mimetype=request.mimetype)


def run_gunicorn(listener, workers):
    from gunicorn.app.base import BaseApplication

    class Server(BaseApplication):
        def load_config(self):
            self.cfg.set("bind", f"fd://{listener.detach()}")
            self.cfg.set("workers", workers)
            # The default kind of worker closes the connection after each answer.
            self.cfg.set("worker_class", "gthread")
            self.cfg.set("loglevel", "warning")

        def load(self):
            return app

    Server().run()


def run_werkzeug(listener, workers):
    logging.getLogger("werkzeug").setLevel(logging.WARNING)
    server = make_server(*listener.getsockname(), app, fd=listener.fileno())
    for _ in range(workers):
        multiprocessing.get_context("fork").Process(target=server.serve_forever, daemon=True).start()
    # Leaving in good order ends the workers too.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    signal.pause()


listener = socket.create_server(("127.0.0.1", 0))
listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
print(f"listening at http://127.0.0.1:{listener.getsockname()[1]}", flush=True)
(run_gunicorn if importlib.util.find_spec("gunicorn") else run_werkzeug)(listener, int(sys.argv[1]))
