"""What a host may choose, and the addresses that follow from it."""

from __future__ import annotations

import ipaddress
import socket
from dataclasses import dataclass

import psutil

from rcteach.contents import Course

DEFAULT_PORT = 8866


@dataclass(frozen=True)
class Options:
    course: Course
    host: str = "127.0.0.1"
    port: int | None = None  # None: the default, or the next that is free
    prefix: str = "/"
    public_url: str = ""
    password: str = ""
    lecturer_key: str = ""  # in the link that lets a browser run a class vote
    max_students: int = 60
    idle_seconds: float = 3600
    hub: bool = False
    container: bool = False  # its own addresses mean nothing outside it

    @property
    def loopback(self) -> bool:
        try:
            return ipaddress.ip_address(self.host).is_loopback
        except ValueError:
            return self.host == "localhost"

    @property
    def everywhere(self) -> bool:
        return self.host in ("0.0.0.0", "::")

    def own_url(self, port: int) -> str:
        """The address to open on this machine."""
        return self._url("127.0.0.1" if self.everywhere else self.host, port)

    def room_urls(self, port: int) -> list[str]:
        """The addresses that other devices can open, the likeliest first."""
        if self.public_url:
            return [self.public_url]
        if self.loopback or self.hub or self.container:
            return []
        return [self._url(host, port) for host in (network_addresses() if self.everywhere else [self.host])]

    def _url(self, host: str, port: int) -> str:
        return f"http://{f'[{host}]' if ':' in host else host}:{port}{self.prefix}"


def network_addresses() -> list[str]:
    """This machine's IPv4 addresses, read from its adapters so that no uplink is needed. Virtual ones come last."""
    virtual = ("docker", "br-", "veth", "virbr", "vmnet", "vmware", "vbox", "virtualbox", "tun", "utun", "tailscale")
    stats = psutil.net_if_stats()
    found = [
        (name.lower().startswith(virtual) or entry.address.startswith("169.254."), entry.address)
        for name, entries in psutil.net_if_addrs().items()
        for entry in entries
        if entry.family == socket.AF_INET
        and not entry.address.startswith("127.")
        and name in stats
        and stats[name].isup
    ]
    return [address for _last, address in sorted(found, key=lambda pair: pair[0])]
