"""JupyterHub's proxy in pure Python, so that a hub needs nothing but pip.

The package relays only text over a websocket. This adds what a kernel's socket needs as well: binary frames, the
agreed subprotocol, and a hang-up that reaches the other end. It also stamps activity with its time zone, since the hub
reads a bare time as UTC.
"""

from contextlib import suppress
from datetime import UTC, datetime

from configurable_http_proxy import cli, configproxy, handlers
from tornado.httpclient import AsyncHTTPClient
from tornado.websocket import WebSocketClosedError


class Handler(handlers.ProxyHandler):
    async def start_ws_client(self, path=None):
        await super().start_ws_client(path)
        if self.ws_client:
            self.ws_client._on_message_callback = self.relay

    def relay(self, message):
        if message is None:
            return self.close(1000)
        self.proxy.update_last_activity(self.target["prefix"])
        with suppress(WebSocketClosedError):
            self.write_message(message, binary=isinstance(message, bytes))

    def select_subprotocol(self, subprotocols):
        return self.ws_client.selected_subprotocol

    def on_message(self, message):
        with suppress(WebSocketClosedError):
            self.ws_client.write_message(message, binary=isinstance(message, bytes))

    def on_close(self):
        if self.ws_client:
            self.ws_client.close(self.close_code)


def update_last_activity(proxy, prefix):
    if proxy._routes.get(prefix):
        proxy._routes.update(prefix, {"last_activity": datetime.now(UTC)})


if __name__ == "__main__":
    AsyncHTTPClient.configure(None, max_clients=1000)  # each page that is starting holds a request open
    configproxy.ProxyHandler = Handler
    configproxy.PythonProxy.update_last_activity = update_last_activity
    cli.main()
