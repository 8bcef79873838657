"""What a user's type checker sees of the installed package."""

import subprocess
import sys
from pathlib import Path


def test_mypy_accepts_each_use_and_catches_each_misuse(tmp_path):
    program = Path(__file__).with_name("typed_program.py")
    # With --strict, an ignore comment that hides no error is an error.
    mypy = [sys.executable, "-m", "mypy", "--strict", "--cache-dir", tmp_path, program]
    done = subprocess.run(mypy, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
