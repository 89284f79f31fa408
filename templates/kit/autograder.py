"""Classroom 50's entry point. It runs in the student's checkout, and fails only where no result was written."""
import pathlib
import subprocess
import sys

result = pathlib.Path("result.json")
result.unlink(missing_ok=True)
run = subprocess.run(["node", ".motif/dist/motif.js", "check", "--all", "--github", "--classroom50", str(result)])
sys.exit(0 if run.returncode in (0, 1) and result.exists() else 1)
