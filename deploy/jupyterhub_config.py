"""The course on JupyterHub: `jupyterhub -f deploy/jupyterhub_config.py`. See docs/hosting.md.

RCTEACH_PASSWORD  the class password, of eight characters or more
RCTEACH_ROSTER    a file of user names, one a line; without it any name may sign in
RCTEACH_HUB_URL   where to listen (default: http://127.0.0.1:8000)
RCTEACH_FOLDER    your own copy of the course, made by `rcteach lab`
"""

import codecs
import os
import sys
from pathlib import Path

import jupyterhub

c = get_config()  # noqa: F821

c.JupyterHub.bind_url = os.environ.get("RCTEACH_HUB_URL", "http://127.0.0.1:8000")
c.JupyterHub.active_server_limit = 200
c.ConfigurableHTTPProxy.command = [sys.executable, str(Path(__file__).absolute().with_name("proxy.py"))]

# A shared password does not prove who a student is. For that, use your institution's authenticator.
if len(os.environ.get("RCTEACH_PASSWORD", "")) < 8:
    sys.exit("Set RCTEACH_PASSWORD to a class password of eight characters or more.")
c.JupyterHub.authenticator_class = "shared-password"
c.SharedPasswordAuthenticator.user_password = os.environ["RCTEACH_PASSWORD"]
c.Authenticator.username_pattern = r"^[a-z0-9][a-z0-9._-]{0,63}$"
if "RCTEACH_ROSTER" in os.environ:
    roster = Path(os.environ["RCTEACH_ROSTER"]).read_bytes()  # Excel, Notepad and PowerShell begin it with a BOM
    encoding = "utf-16" if roster.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
    c.Authenticator.allowed_users = set(roster.decode(encoding, errors="replace").lower().split())
    c.Authenticator.allow_existing_users = False
else:
    c.Authenticator.allow_all = True
if jupyterhub.version_info >= (6,):
    c.JupyterHub.oauth_require_pkce = True

# A student's server runs nothing but the course, so all of them can share the hub's own account.
c.JupyterHub.spawner_class = "simple"
c.SimpleLocalProcessSpawner.home_dir_template = str(Path("students", "{username}").absolute())
c.Spawner.cmd = [sys.executable, "-m", "rcteach", "serve", "--hub", "--max-students", "3"]  # three devices each
c.Spawner.args = [os.path.abspath(os.environ["RCTEACH_FOLDER"])] if "RCTEACH_FOLDER" in os.environ else []
c.Spawner.http_timeout = 120
