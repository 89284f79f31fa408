"""Classroom 50's entry point. It runs in the student's checkout, and fails only where no result was written."""
import pathlib
import subprocess
import sys

MISSING = """\
::error::Motif's grader is missing or incomplete: there is no {path}. \
Classroom 50 deletes the files that the assignment's allowed_files leaves out. \
Copy the kit's .motif folder beside autograder.py under the name motif, or allow !.motif/ and !.motif/** there.
::error::Le correcteur de Motif est absent ou incomplet : il manque {path}. \
Classroom 50 supprime les fichiers que le réglage allowed_files du devoir n’autorise pas. \
Copiez le dossier .motif du kit à côté d’autograder.py sous le nom motif, ou autorisez !.motif/ et !.motif/**.
"""
NEEDED = ["dist/motif.js", "dist/sandbox/process.cjs", "package.json", "kit.json", "motif.course.ts"]

result = pathlib.Path("result.json")
result.unlink(missing_ok=True)

# The teacher's copy comes first: neither a student nor allowed_files can change it.
teachers = pathlib.Path(__file__).resolve().parent / "motif"
grader = teachers if teachers.is_dir() else pathlib.Path(".motif")
for name in NEEDED:
    if not (grader / name).is_file():
        sys.stderr.buffer.write(MISSING.format(path=(grader / name).as_posix()).encode())
        sys.exit(1)

options = ["--course", str(grader), "--all", "--github", "--classroom50", str(result)]
run = subprocess.run(["node", str(grader / "dist" / "motif.js"), "check", *options])
sys.exit(0 if run.returncode in (0, 1) and result.exists() else 1)
