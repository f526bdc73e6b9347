"""Firefox and WebKit, by Selenium, and a short run through the course that any host must pass in them."""

from __future__ import annotations

import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.remote.webdriver import WebDriver

from tools.serving import running, until

PROGRAMS = {
    "firefox": (("firefox-esr", "firefox"), ("geckodriver",)),
    "webkit": (("WebKitWebDriver",), ("Xvfb",)),
}
QUIET = {  # or Firefox asks its makers' hosts as it starts
    "app.normandy.enabled": False,
    "browser.region.network.url": "",
    "media.gmp-manager.updateEnabled": False,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "network.proxy.type": 0,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
}
PATIENCE = 180


def _found(engine: str) -> list[str | None]:
    return [next(filter(None, map(shutil.which, names)), None) for names in PROGRAMS[engine]]


def lacking(engine: str) -> str | None:
    """Why this engine cannot be driven here, if it cannot."""
    missing = [names[0] for names, path in zip(PROGRAMS[engine], _found(engine), strict=True) if not path]
    return f"no {' and no '.join(missing)} on PATH; .ci/run shows how to install them" if missing else None


@contextmanager
def _firefox(browser: str, driver: str) -> Iterator[WebDriver]:
    options = webdriver.FirefoxOptions()
    options.binary_location = browser
    options.add_argument("-headless")
    for name, value in QUIET.items():
        options.set_preference(name, value)
    with webdriver.Firefox(options=options, service=webdriver.FirefoxService(driver)) as started:
        yield started


@contextmanager
def _webkit(driver: str, xvfb: str) -> Iterator[WebDriver]:
    command = [xvfb, "-displayfd", "1", "-screen", "0", "1280x1000x24", "-nolisten", "tcp"]
    with running(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as screen:
        assert screen.stdout
        display = {"DISPLAY": f":{screen.stdout.readline().strip()}", "WEBKIT_DISABLE_COMPOSITING_MODE": "1"}
        service = webdriver.WebKitGTKService(driver, env=os.environ | display)
        with webdriver.WebKitGTK(service=service) as started:
            yield started


@contextmanager
def driven(engine: str) -> Iterator[WebDriver]:
    """One of `PROGRAMS`, with a new profile."""
    with {"firefox": _firefox, "webkit": _webkit}[engine](*_found(engine)) as driver:
        driver.set_window_size(1200, 900)
        yield driver


def awaited(driver: WebDriver, selector: str, text: str = "") -> Any:
    """The first element that matches, once one holds this text."""
    script = "return [...document.querySelectorAll(arguments[0])].find((el) => el.textContent.includes(arguments[1]))"
    try:
        return until(lambda: driver.execute_script(script, selector, text), PATIENCE)
    except TimeoutError:
        raise TimeoutError(f"no {selector} with {text!r} at {driver.current_url}") from None


def _enter(driver: WebDriver, box: Any, text: str) -> None:
    driver.execute_script("arguments[0].scrollIntoView({block: 'center'}); arguments[0].select()", box)
    box.send_keys(Keys.CONTROL, "a")
    box.send_keys(text, Keys.ENTER)


def short_run(driver: WebDriver, url: str) -> None:
    """Types in a lab of the chapter on flexure, changes page, and answers an exercise. `url` ends in a slash."""
    driver.get(f"{url}flexure")
    lab = "[data-lab=beam-section]"
    _enter(driver, awaited(driver, f"{lab} [data-name=fc] input[type=text]"), "560")
    # 0.012 × 30 × 44 × 4,000 = 63.36 t; a = 63,360/(0.85 × 560 × 30) = 4.437 cm; Mn = 63.36 × (0.44 − 0.02218)
    awaited(driver, f"{lab} .rc-verdict", "26.47")
    driver.execute_script("arguments[0].scrollIntoView()", driver.find_element(By.CSS_SELECTOR, f"{lab} .rc-figure"))
    awaited(driver, f"{lab} .rc-labels", "T = 63.4")
    awaited(driver, f"{lab} .rc-graph .scatterlayer path")
    driver.execute_script("document.querySelector('.book-companion').click()")
    _enter(driver, awaited(driver, ".rc-part[data-state=open] input"), "56.6 mm")
    awaited(driver, ".rc-part[data-state=right]")
