"""What convert writes loads wherever the old file loaded, at the real iteration counts.

Usage: readers.py PROGRAM Dotnet|Paramiko|Php
"""
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator

from common import PASSIN, WITH_LEGACY, Case, bodies, identity, main, old_key, skip
from samples import PASSWORD, theirs
from stores import TRIPLE_DES, Lock, certificate_bag, key_bag, safe, store

PHP = """
[, $path, $password] = $argv;
$data = file_get_contents($path);
if (openssl_pkcs12_read($data, $parts, $password))
    echo $parts["cert"], $parts["pkey"], implode($parts["extracerts"] ?? []);
elseif ($key = openssl_pkey_get_private($data, $password))
    echo openssl_pkey_get_details($key)["key"];
else
    echo "refused";
"""
PARAMIKO = """
import paramiko, sys
for kind in paramiko.RSAKey, paramiko.ECDSAKey:
    try:
        print(kind.from_private_key_file(sys.argv[1], sys.argv[2]).get_base64())
        break
    except (paramiko.SSHException, ValueError):
        pass
else:
    print("refused")
"""
DOTNET_PROJECT = """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>
<OutputType>Exe</OutputType><UseAppHost>false</UseAppHost>
<TargetFramework>net$(BundledNETCoreAppTargetFrameworkVersion)</TargetFramework>
</PropertyGroup></Project>"""


def exported(options: str, password: str = PASSWORD) -> bytes:
    Path("chain").write_bytes(b"".join(identity("rsa")) + identity()[1])
    return theirs(f"pkcs12 -export -in chain {options} -passout pass:{password}")


def with_many_parts(password: str) -> bytes:
    lock = Lock(password, TRIPLE_DES)
    key, certificate = (bodies(text)[0] for text in identity())
    others = [safe(lock, certificate_bag(bodies(identity(f"{i}")[1])[0])) for i in range(12)]
    return store(password, safe(lock, certificate_bag(certificate)), *others,
                 safe(None, key_bag(key, lock)))


def old_pkcs12_files() -> Iterator[tuple[bytes, str]]:
    """Each with its password."""
    for password in PASSWORD, "":
        yield exported("-legacy -descert", password), password
        yield with_many_parts(password), password
    yield exported("-legacy"), PASSWORD
    yield exported("-legacy -descert -iter 300000"), PASSWORD


class Reader(Case):
    command: list[str] = []
    environment = WITH_LEGACY

    def load(self, data: bytes, password: str = PASSWORD) -> str:
        """What the program finds in the file, or else a line that starts with "refused"."""
        Path("file").write_bytes(data)
        return subprocess.run([*self.command, "file", password], env=self.environment, text=True,
                              stdout=subprocess.PIPE, check=True).stdout

    def compare(self, old: bytes, password: str, *arguments: str) -> None:
        before = self.load(old, password)
        self.assertRegex(before, "^(?!refused).")
        self.assertEqual(self.load(self.convert(old, PASSIN, *arguments), password), before)


class Dotnet(Reader):
    @classmethod
    def setUpClass(cls) -> None:
        home = tempfile.mkdtemp()
        cls.addClassCleanup(shutil.rmtree, home)
        cls.environment = {
            **WITH_LEGACY, "HOME": home, "TMPDIR": home, "DOTNET_CLI_TELEMETRY_OPTOUT": "1",
            "DOTNET_NOLOGO": "1", "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT": "1",
            "DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE": "1"}
        shutil.copy(Path(__file__).with_name("LoadPkcs12.cs"), home)
        Path(home, "LoadPkcs12.csproj").write_text(DOTNET_PROJECT)
        Path(home, "nuget.config").write_text(  # so that it asks no server for packages
            "<configuration><packageSources><clear/></packageSources></configuration>")
        subprocess.run(["dotnet", "build", "--disable-build-servers", "-o", "bin"], cwd=home,
                       env=cls.environment, check=True)
        cls.command = ["dotnet", f"{home}/bin/LoadPkcs12.dll"]

    def test_pkcs12(self) -> None:
        for old, password in old_pkcs12_files():
            for target in "aes", "3des":
                self.compare(old, password, "--to", target)
                self.assertNotIn(".NET", self.said)

    def test_the_warning_is_true_and_its_advice_works(self) -> None:
        many, usual = with_many_parts(PASSWORD), exported("-legacy -descert")
        for old, count, loads in ((usual, 300000, True), (usual, 300001, False),
                                  (many, 71428, True), (many, 71429, False)):
            new = self.convert(old, PASSIN, f"--iterations={count}")
            self.assertEqual("refused" not in self.load(new), loads)
            self.assertEqual(".NET" not in self.said, loads)
            if not loads:
                new = self.convert(new, PASSIN, *self.said.split()[-2:])
                self.assertEqual(self.load(new), self.load(old))

    def test_the_mac_does_not_count_without_a_password_either(self) -> None:
        new = self.convert(exported("-legacy -descert", ""), "--iterations=300000")
        self.assertNotIn("refused", self.load(new, ""))
        self.assertNotIn(".NET", self.said)


class Paramiko(Reader):
    command = [sys.executable, "-W", "ignore", "-c", PARAMIKO]

    def test_traditional_keys(self) -> None:
        for name in "rsa", "ec":
            old = old_key("pkey -traditional -des3", name)
            self.compare(old, PASSWORD, "--to=traditional")
            if "refused" in self.load(self.convert(old, PASSIN)):
                self.says("Paramiko", "--to traditional")


class Php(Reader):
    command = ["php", "-r", PHP, "--"]

    def setUp(self) -> None:
        super().setUp()
        Path("legacy.cnf").write_text("openssl_conf = a\n[a]\nproviders = b\n[b]\ndefault = c\n"
                                      "legacy = c\n[c]\nactivate = 1\n")
        self.environment = {**os.environ, "OPENSSL_CONF": "legacy.cnf"}

    def test_pkcs12(self) -> None:
        for old, password in old_pkcs12_files():
            for target in "aes", "3des":
                self.compare(old, password, "--to", target)

    def test_keys(self) -> None:
        for options in "pkey -traditional -des", "pkcs8 -topk8 -v1 PBE-MD5-DES":
            for target in "aes", "3des", "traditional":
                self.compare(old_key(options), PASSWORD, "--to", target)


def output_of(*command: str) -> str:
    """Empty if the program is missing or fails."""
    if not shutil.which(command[0]):
        return ""
    result = subprocess.run(command, capture_output=True, text=True)
    return result.stdout if result.returncode == 0 else ""


def skip_without(reader: str) -> None:
    if reader == "Dotnet":
        sdks = output_of("dotnet", "--list-sdks").splitlines()
        if not any(int(line.split(".")[0]) >= 9 for line in sdks):
            skip("the .NET SDK, version 9 or later")
    elif reader == "Paramiko" and not output_of(sys.executable, "-c", "import paramiko; print(1)"):
        skip("Python's paramiko")
    elif reader == "Php" and "openssl" not in output_of("php", "-m"):
        skip("PHP, with its openssl extension")


if __name__ == "__main__":
    skip_without(sys.argv[2])
    main()
