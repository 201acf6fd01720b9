#!/usr/bin/env python3
"""enable and disable on generated configurations, with openssl and perhaps node as the judges.

usage: generated.py [--node] BUILD-DIRECTORY [FIRST-SEED [COUNT]]
"""

import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

USUAL_NAMES = ["openssl_init", "provider_sect", "default_sect", "evp_properties", "des_sect",
               "nodejs_init"]
OTHER_NAMES = ["main", "provider_section", "DES_SECT", "two words", "a.b", "x-1", "des", "s9"]
CLIENT_ENVIRONMENT = {"LD_PRELOAD": os.environ.get("DES_PRELOAD", ""),
                      "ASAN_OPTIONS": "detect_leaks=0"}


@dataclass
class Draft:
    """Sections under names drawn at random, so that the usual ones turn up in unusual roles."""

    chance: random.Random
    sections: dict[str, dict[str, str]] = field(default_factory=lambda: {"default": {}})
    is_fips: bool = False

    def maybe(self, odds: float = 0.5) -> bool:
        return self.chance.random() < odds

    def add(self, **settings: str) -> str:
        free = [name for name in USUAL_NAMES + OTHER_NAMES if name not in self.sections]
        name = self.chance.choice(free) if free else f"more{len(self.sections)}"
        self.sections[name] = settings
        return name

    def add_providers(self, may_have_legacy: bool) -> str:
        if self.maybe(0.3):
            return self.add(default=self.add())
        listed = {"default": self.add(activate="1")}
        if may_have_legacy and self.maybe():
            listed["legacy"] = self.add(activate="yes")
        return self.add(**listed)

    def add_properties(self) -> str:
        query = self.chance.choice(["", "?colour=blue", "-fips", "?provider=default", "fips=yes"])
        self.is_fips |= query == "fips=yes"
        return self.add(default_properties=query) if query else self.add()

    def add_init(self, shared: dict[str, str], may_have_legacy: bool) -> str:
        calls = {key: value for key, value in shared.items() if self.maybe()}
        if "providers" not in calls and self.maybe():
            calls["providers"] = self.add_providers(may_have_legacy)
        if "alg_section" not in calls and self.maybe():
            calls["alg_section"] = self.add_properties()
        if "ssl_conf" not in calls and self.maybe():
            policy = self.add(MinProtocol="TLSv1.2", CipherString="AES128-SHA:AES128-GCM-SHA256")
            calls["ssl_conf"] = self.add(system_default=policy)
        return self.add(**dict(self.chance.sample(list(calls.items()), len(calls))))

    def fill(self) -> None:
        top = self.sections["default"]
        top["config_diagnostics"] = "1"
        has_node = self.maybe()  # Node cannot load the system's legacy module
        if self.maybe(0.85):
            top["openssl_conf"] = self.add_init({}, not has_node)
        programs = top.get("openssl_conf")
        if has_node and programs and self.maybe(0.3):
            top["nodejs_conf"] = programs
        elif has_node:
            top["nodejs_conf"] = self.add_init(self.sections[programs] if programs else {}, False)
        if self.maybe():
            self.add(legacy=self.add(activate="1"))  # nothing leads here

    def spell(self, section: str, directory: Path) -> list[str]:
        lines = [self.chance.choice(["[{}]", "[ {} ]", "\t[{}] # note"]).format(section)]
        for key, value in self.sections[section].items():
            form = self.chance.choice(["{} = {}", "{}={}", ' {}\t= "{}" # note', "{} = \\\n{}"])
            lines += form.format(key, value).split("\n")
        if not self.maybe(0.25):
            return lines
        part = directory / f"part{len(list(directory.iterdir()))}"
        part.mkdir()
        (part / "only.cnf").write_text("\n".join(lines))
        return [f".include {part if self.maybe() else part / 'only.cnf'}"]

    def write(self, path: Path) -> None:
        lines = [".pragma = dollarid:on"] if self.maybe(0.15) else []
        for section in self.chance.sample(list(self.sections), len(self.sections)):
            lines += self.spell(section, path.parent)
        ending = self.chance.choice(["\n", "\r\n"])
        text = ending.join(lines) + self.chance.choice(["", ending, ending * 2])
        path.write_bytes(text.encode("utf-8-sig" if self.maybe(0.2) else "utf-8"))


def under(config: Path, *command: str) -> "subprocess.CompletedProcess[str]":
    environment = os.environ | {"OPENSSL_CONF": str(config)}
    if not command[0].endswith("des-provider"):
        environment |= CLIENT_ENVIRONMENT
    return subprocess.run(command, env=environment, stdin=subprocess.DEVNULL, text=True,
                          capture_output=True, errors="replace")


def providers(config: Path) -> set[str]:
    listing = under(config, "openssl", "list", "-providers").stdout
    return set(re.findall(r"^  (\w+)$", listing, re.MULTILINE))


def suites(config: Path) -> str:
    return under(config, "openssl", "ciphers", "-s").stdout


def node_has_des(config: Path) -> bool:
    result = under(config, "node", "-p",
                   'try { !!crypto.createDecipheriv("des-ecb", "password", null) } catch { false }')
    assert result.returncode == 0, result.stderr
    return result.stdout == "true\n"


def try_seed(program: str, seed: int, config: Path, asks_node: bool = False) -> None:
    draft = Draft(random.Random(seed))
    draft.fill()
    draft.write(config)
    original, had_providers, had_suites = config.read_bytes(), providers(config), suites(config)
    options = [option for option in ["--prefer", "--node"] if draft.maybe()]
    enable = [program, "enable", "--config", str(config), "--set", "decrypt_only=yes", *options]

    result = under(config, *enable)
    if draft.is_fips:
        assert result.returncode == 1 and "under FIPS" in result.stderr, result
        assert config.read_bytes() == original
        return
    assert result.returncode == 0, result
    assert providers(config) == had_providers | {"des"}
    assert suites(config) == had_suites != ""
    triple = under(config, "openssl", "enc", "-des3", "-K", "1" * 48, "-iv", "2" * 16)
    assert ("encryption refused" in triple.stderr) == ("--prefer" in options), triple
    if asks_node:
        assert node_has_des(config) == ("--node" in options)
    result = under(config, program, "check")
    assert result.returncode == 0, result.stdout

    enabled = config.read_bytes()
    assert under(config, *enable).returncode == 0 and config.read_bytes() == enabled
    assert under(config, program, "disable", "--config", str(config)).returncode == 0
    assert config.read_bytes() == original


def run_seeds(test: Callable[[str, int, Path], None], build: str, first: str = "1",
              count: str = "8") -> None:
    for seed in range(int(first), int(first) + int(count)):
        print("seed", seed, flush=True)
        with tempfile.TemporaryDirectory() as directory:
            test(f"{build}/des-provider", seed, Path(directory) / "openssl.cnf")


if __name__ == "__main__":
    if sys.argv[1] != "--node":
        run_seeds(try_seed, *sys.argv[1:])
    elif shutil.which("node"):
        run_seeds(partial(try_seed, asks_node=True), *sys.argv[2:])
    else:
        print("skipped: it needs node")
        sys.exit(77)
