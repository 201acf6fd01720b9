"""Runs the fuzzer, seeded with the tests' samples. Usage: fuzz.py FUZZER [OPTION...]"""
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from samples import make_samples

fuzzer = Path(sys.argv[1]).resolve()
findings = f"-artifact_prefix={fuzzer}-"
with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    for number, sample in enumerate(make_samples().values()):
        Path(str(number)).write_bytes(sample.data)
    # With the program on the path, no report holds the name of the build folder.
    Path("des-provider").touch()
    os.environ.update(OPENSSL_CONF=os.devnull, PATH=f"{folder}:{os.environ['PATH']}")
    sys.exit(subprocess.run([str(fuzzer), findings, *sys.argv[2:], folder]).returncode)
