"""Serves the review on this machine alone, to whoever has the secret link."""

import hmac
import logging
import secrets
import signal
import webbrowser
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

import click
from flask import Flask, Response
from werkzeug.serving import make_server

from grader.review.desk import Desk
from grader.review.publishing import Publisher
from grader.review.routes import routes

LOOPBACK = "127.0.0.1"
MOST_POSTED_BYTES = 1 << 20
HEADERS = {
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "SAMEORIGIN",
    "Cross-Origin-Resource-Policy": "same-origin",
}


class Gate:
    """Stands before every page. The secret is in the path: any port can read a cookie."""

    def __init__(self, application: Flask) -> None:
        self.application, self.secret, self.host = application, secrets.token_urlsafe(24), ""

    def __call__(self, request: dict[str, Any], start_response: Any) -> Iterable[bytes]:
        given, _, rest = request.get("PATH_INFO", "").lstrip("/").partition("/")
        origin = f"http://{self.host}"
        is_ours = (
            hmac.compare_digest(given.encode(errors="replace"), self.secret.encode())
            and request.get("HTTP_HOST") == self.host
            and request.get("HTTP_ORIGIN", origin) == origin
            and request.get("HTTP_SEC_FETCH_SITE", "none") in ("none", "same-origin")
            and request.get("HTTP_REFERER", f"{origin}/").startswith(f"{origin}/")
        )
        if not is_ours:
            refusal = Response("Use the link that hashgrade printed.", 403, HEADERS, "text/plain")
            return refusal(request, start_response)
        request["SCRIPT_NAME"], request["PATH_INFO"] = f"/{self.secret}", f"/{rest}"
        return self.application(request, start_response)


def application_of(desk: Desk, publisher: Publisher) -> Flask:
    application = Flask(__name__, static_folder=None)
    application.config["MAX_CONTENT_LENGTH"] = MOST_POSTED_BYTES
    application.register_blueprint(routes(desk, publisher))

    @application.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(HEADERS)
        return response

    return application


def serve(path: Path, name: str, portable: bool, opens_browser: bool) -> None:
    desk, publisher = Desk(path, name), Publisher(path, portable)
    try:
        desk.standing()
        gate = Gate(application_of(desk, publisher))
        logging.getLogger("werkzeug").disabled = True  # each line of its log would hold the secret
        server = make_server(LOOPBACK, 0, gate, threaded=True)
        gate.host = f"{LOOPBACK}:{server.server_port}"
        link = f"http://{gate.host}/{gate.secret}/"
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        click.echo(f"{link}\nKeep this link to yourself. Ctrl-C stops.")
        if opens_browser:
            webbrowser.open(link)
        with suppress(KeyboardInterrupt):
            server.serve_forever()
        publisher.finish()
    finally:
        desk.close()
