"""A back end serves no page that could carry the token, so it hands it over in a file."""

from __future__ import annotations

import os
import tempfile

from ...recording.journal.folder import session_folder
from ...server.http.endpoint import Endpoint
from ...server.http.gate import is_local_program
from ...server.http.messages import Request, Response, json_response, refusal

_HANDOVER = "/_devbar/handover"


class BackEndEndpoint(Endpoint):
    def covers(self, path: str, start: str = "") -> bool:
        """No page is ours to replace. And should the server be a Dash app's too, that one answers for each request."""
        return False

    def owns(self, path: str) -> bool:
        return path in (_HANDOVER, "/_devbar/log")

    def handle(self, request: Request) -> Response:
        if request.path != _HANDOVER:
            return super().handle(request)
        if request.method != "GET" or not is_local_program(request):
            return refusal(403, "host", "Only a dev server on this machine may ask for this.")
        try:
            path = self._write_token()
        except OSError as error:
            return refusal(500, "devbar", f"The dev bar cannot write its token: {error}")
        identity = self.journal.identity
        return json_response({"tokenFile": path, "journal": identity.journal, "head": self.journal.last_known_head()})

    def _write_token(self) -> str:
        """Only this user can read it, so a visitor who comes through the dev server's proxy gains nothing."""
        folder = session_folder()
        descriptor, draft = tempfile.mkstemp(dir=folder)
        with os.fdopen(descriptor, "w") as file:
            file.write(self.journal.identity.token)
        path = str(folder / "dev-server-token")
        os.replace(draft, path)
        return path
