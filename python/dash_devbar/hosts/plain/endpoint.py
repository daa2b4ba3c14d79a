"""The endpoint of a back end. It serves no page that could carry the token, so it passes that in a file."""

from __future__ import annotations

import os
import tempfile

from ...protocol import Handover
from ...recording.journal.folder import session_folder
from ...server.http.endpoint import Endpoint
from ...server.http.gate import is_local_program
from ...server.http.messages import Request, Response, json_response, refusal

_HANDOVER = "/_devbar/handover"


class BackEndEndpoint(Endpoint):
    def covers(self, path: str, start: str = "") -> bool:
        """A back end has no page for the bar to replace. If a Dash app shares the server, its endpoint is used."""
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
        return json_response(Handover(tokenFile=path, journal=identity.journal, head=self.journal.last_known_head()))

    def _write_token(self) -> str:
        """Writes a file that only this user can read, so a visitor who comes through the proxy gains nothing."""
        folder = session_folder()
        descriptor, draft = tempfile.mkstemp(dir=folder)
        with os.fdopen(descriptor, "w") as file:
            file.write(self.journal.identity.token)
        path = str(folder / "dev-server-token")
        os.replace(draft, path)
        return path
