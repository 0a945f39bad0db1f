"""Running a program on CBC or HiGHS. Only this module knows how PuLP 3.3 and 4 differ."""

import re
import shutil
import subprocess
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import pulp

from oracle.models import Program

# CBC checks its clock only between steps, so it is ended this many seconds past its limit.
GRACE = 1.0


class Undecided(Exception):
    """The oracle has no answer: time ran out, the engine is missing, or its result is unsound."""


@dataclass(frozen=True)
class Optimum:
    """What an engine reports for a program that it solved to the end. Zeros may be left out."""

    objective: float
    values: dict[str, float]


@cache
def find_cbc() -> str | None:
    """Return the path of a CBC that needs no activated environment, or else one on PATH."""
    bundled = getattr(getattr(pulp, "PULP_CBC_CMD", None), "pulp_cbc_path", None)  # PuLP 3.3
    path = shutil.which(bundled) if bundled else None
    path = path or shutil.which(pulp.COIN_CMD(msg=False).path)  # PuLP 4 looks in cbcbox first
    return str(Path(path).resolve()) if path else None


def run_cbc(program: Program, time_limit: float, preprocess: bool) -> Optimum | None:
    """Solve with CBC; None means infeasible.

    PuLP writes the model, but CBC is started here: PuLP's own call splits paths at spaces,
    cannot end a CBC that overruns its limit, and on 3.3 calls a stopped run optimal.
    """
    cbc = find_cbc()
    if cbc is None:
        raise Undecided("CBC was not found; install it with: pip install 'pulp[cbc]'")
    with TemporaryDirectory(prefix="degseq-") as name:
        folder = Path(name)
        program.lp.writeMPS(str(folder / "model.mps"))
        options = f"-sec {time_limit} -timeMode elapsed -ratio 0 -allow 0"
        options += "" if preprocess else " -preprocess off"
        command = [cbc, "model.mps", *options.split(), "-solve", "-solution", "solution.txt"]
        try:
            subprocess.run(
                command,
                cwd=folder,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                check=True,
                timeout=time_limit + GRACE,
            )
            return read_cbc_solution((folder / "solution.txt").read_text())
        except subprocess.TimeoutExpired:
            raise Undecided(f"CBC passed the time limit of {time_limit:g} s") from None
        except subprocess.CalledProcessError as error:
            raise Undecided(f"CBC ended with status {error.returncode}") from None
        except OSError as error:
            raise Undecided(f"CBC gave no solution file: {error.strerror}") from None


def read_cbc_solution(text: str) -> Optimum | None:
    """Read CBC's solution file. The status comes first: failed runs list values too."""
    status, _, table = text.partition("\n")
    if status.startswith(("Infeasible", "Integer infeasible")):
        return None
    # Both gaps are set to zero, so a run that ends within them has closed the gap.
    optimal = re.match(r"Optimal (?:\(within gap tolerance\) )?- objective value (\S+)", status)
    if not optimal:
        raise Undecided(f"CBC did not finish: {status.partition(' - ')[0] or 'no status'}")
    try:
        rows = [line.removeprefix("**").split() for line in table.splitlines() if line.strip()]
        return Optimum(float(optimal[1]), {row[1]: float(row[2]) for row in rows})
    except (IndexError, ValueError):
        raise Undecided("CBC's solution file is damaged") from None


def run_highs(program: Program, time_limit: float, preprocess: bool) -> Optimum | None:
    """Solve with HiGHS; None means infeasible."""
    presolve = "choose" if preprocess else "off"
    engine = pulp.HiGHS(msg=False, timeLimit=time_limit, gapRel=0, gapAbs=0, presolve=presolve)
    if not engine.available():
        raise Undecided("HiGHS was not found; install it with: pip install highspy")
    program.lp.solve(engine)
    # HiGHS's own status reads the same under every PuLP, and tells a limit from an optimum.
    highs = program.lp.solverModel
    status = highs.modelStatusToString(highs.getModelStatus())
    if status == "Infeasible":
        return None
    if status != "Optimal":
        raise Undecided(f"HiGHS did not finish: {status}")
    values = {variable.name: variable.varValue or 0.0 for variable in program.lp.variables()}
    return Optimum(highs.getObjectiveValue(), values)


ENGINES = {"cbc": run_cbc, "highs": run_highs}
