"""One student's server under JupyterHub, which says who may come in."""

from __future__ import annotations

from jupyterhub.services.auth import HubOAuth, HubOAuthCallbackHandler
from tornado.httputil import url_concat
from tornado.web import HTTPError, RequestHandler

from rcteach.hosts.server.pages import SiteHandler


class CourseOAuth(HubOAuth):
    def check_xsrf_cookie(self, handler: RequestHandler) -> None:
        """A seat's id, which only its own page knows, already guards every request that changes anything."""


class Callback(HubOAuthCallbackHandler):
    hub_auth_class = CourseOAuth


class HubGate:
    def __init__(self) -> None:
        self.auth = CourseOAuth.instance()
        self.room = f"{self.auth.hub_host}{self.auth.hub_prefix}user-redirect/"  # leads each student to their own

    async def admits(self, handler: RequestHandler) -> bool:
        user = await self.auth.get_user(handler, sync=False)
        if user and not self.auth.check_scopes(self.auth.access_scopes, user):
            raise HTTPError(403)
        return bool(user)

    def challenge(self, handler: SiteHandler) -> None:
        query, kept = {}, {}
        if getattr(self.auth, "pkce_enabled", False):  # JupyterHub has PKCE from version 6
            verifier, challenge, method = self.auth.generate_pkce_code_challenge()
            query = {"code_challenge": challenge, "code_challenge_method": method}
            kept = {"code_verifier": verifier}
        query["state"] = self.auth.set_state_cookie(handler, next_url=handler.request.uri, **kept)
        handler.redirect(url_concat(self.auth.login_url, query))
