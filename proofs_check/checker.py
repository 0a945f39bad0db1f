"""Check a degseq certificate, trusting none of it. Standard library only; copy it anywhere.

    python -I -S checker.py FILE...

Exit status: 0 verified, 1 rejected, 2 unreadable file or usage, 4 the checker itself failed.

One inequality does most of the work. For disjoint vertex sets S and T of a simple graph on n
vertices, with sizes s and t, an edge from S to T cancels in

    (degrees in S) - (degrees in T) <= s (n - 1 - t).                                  (*)

Beyond that, only `require_graphic` (Erdos-Gallai) and `least_spread` rest on a theorem.
All arithmetic is on integers, and the time is O(n log n) plus the number of listed edges.
"""

import json
import sys
import traceback
from bisect import bisect_left
from collections import Counter
from fractions import Fraction
from itertools import accumulate
from operator import le
from pathlib import Path
from typing import Any

__all__ = ["Rejected", "check"]

FORMAT = "degseq-certificate/1"
MAX_ENTRY = 2**31 - 1
MAX_EDGE_COUNT = 2**63 - 1

# For each problem: the fields of its instance, and what its value measures.
PROBLEMS = {
    "sparsest": (("lower", "upper"), "edge count"),
    "densest": (("lower", "upper"), "edge count"),
    "most-regular": (("lower", "upper"), "spread"),
    "least-deviation": (("lower", "upper"), "deviation"),
    "edge-count": (("lower", "upper", "edges"), "edge count"),
    "is-graphic": (("degrees",), "edge count"),
    "shortest-extension": (("degrees",), "length"),
    "nearest-chebyshev": (("degrees",), "radius"),
    "nearest-relative": (("degrees",), "ratio"),
}


class Rejected(Exception):
    """The certificate does not prove what it says. The message gives the reason."""


def require(condition: bool, reason: str) -> None:
    if not condition:
        raise Rejected(reason)


# ---- Shapes and types


def fields(value: Any, name: str, *keys: str) -> list[Any]:
    """Return the values of an object that has exactly these keys."""
    require(type(value) is dict, f"{name} is not an object")
    require(value.keys() == set(keys), f"{name} must have exactly the fields [{', '.join(keys)}]")
    return [value[key] for key in keys]


def integers(value: Any, name: str, least: int, most: int) -> list[int]:
    """Return a list of integers in least..most. Neither true nor 1.0 is an integer."""
    require(type(value) is list, f"{name} is not a list")
    require(set(map(type, value)) <= {int}, f"{name} has an entry that is not an integer")
    inside = not value or (least <= min(value) and max(value) <= most)
    require(inside, f"{name} has an entry outside {least}..{most}")
    return list(value)


def vertex_sets(pair: Any, name: str, n: int) -> tuple[list[int], list[int]]:
    """Return disjoint sets S and T of vertices."""
    high, low = fields(pair, name, "S", "T")
    high, low = integers(high, f"{name}.S", 0, n - 1), integers(low, f"{name}.T", 0, n - 1)
    require(len({*high, *low}) == len(high) + len(low), f"{name} names a vertex twice")
    return high, low


# ---- Existence


def require_graphic(degrees: list[int]) -> None:
    """Erdos-Gallai: the sum is even, and the k largest degrees can be met, for every k."""
    n, rising = len(degrees), sorted(degrees)
    sums = [0, *accumulate(rising)]
    require(sums[n] % 2 == 0, "the degrees have an odd sum")
    for k in range(1, n + 1):
        if rising[n - k] < k:
            break  # from here on the left side gains d < k a step, and the right 2 (k - 1) - d
        below = bisect_left(rising, k)
        if sums[n] - sums[n - k] > k * (k - 1) + sums[below] + k * (n - k - below):
            raise Rejected(f"the degrees fail the Erdos-Gallai inequality at k = {k}")


def require_edges(edges: Any, degrees: list[int]) -> None:
    """The edges form a simple graph with exactly these degrees."""
    n = len(degrees)
    pairs = type(edges) is list and all(type(edge) is list and len(edge) == 2 for edge in edges)
    require(pairs, "proof.edges is not a list of pairs")
    ends = integers([end for edge in edges for end in edge], "proof.edges", 0, n - 1)
    require(all(u != v for u, v in edges), "proof.edges has a loop")
    distinct = {(u, v) if u < v else (v, u) for u, v in edges}
    require(len(distinct) == len(edges), "proof.edges repeats an edge")
    found = Counter(ends)
    require([found[v] for v in range(n)] == degrees, "proof.edges does not give the degrees")


# ---- Bounds that hold for every graph


def clamp(values: list[int]) -> list[int]:
    """Move each value to the nearest possible degree."""
    top = len(values) - 1
    return [0 if value < 0 else top if value > top else value for value in values]


def overdraft(need: list[int], offer: list[int], high: list[int], low: list[int]) -> int:
    """By how much (*) fails if S has the degrees `need` and T the degrees `offer`."""
    allowed = len(high) * (len(need) - 1 - len(low))
    return sum(need[v] for v in high) - sum(offer[v] for v in low) - allowed


def deviation_bound(lower: list[int], upper: list[int], barrier: Any) -> int:
    """Every graph misses the intervals by at least this much in all."""
    n = len(lower)
    high, low = vertex_sets(barrier, "proof.barrier", n)
    outside = sum(a - (n - 1) for a in lower if a >= n) - sum(b for b in upper if b < 0)
    lower, upper = clamp(lower), clamp(upper)
    # If (*) is tight, each other vertex is joined to all of S and none of T. What is left of
    # their degrees is spent among themselves, so it is even. If it cannot be, one more is missed.
    rest = set(range(n)).difference(high, low)
    exact = all(lower[v] == upper[v] for v in rest)
    odd = exact and sum(upper[v] - len(high) for v in rest) % 2 == 1
    return outside + max(0, overdraft(lower, upper, high, low) + odd)


def fewest_edges(lower: list[int], pair: Any) -> int:
    """No graph within the bounds has fewer edges: T must rise above `lower` to meet (*)."""
    lower = clamp(lower)
    short = overdraft(lower, lower, *vertex_sets(pair, "proof.fewest", len(lower)))
    return (sum(lower) + max(0, short) + 1) // 2


def most_edges(upper: list[int], pair: Any) -> int:
    """No graph within the bounds has more edges: S must stay below `upper` to meet (*)."""
    upper = clamp(upper)
    short = overdraft(upper, upper, *vertex_sets(pair, "proof.most", len(upper)))
    return (sum(upper) - max(0, short)) // 2


def least_spread(lower: list[int], upper: list[int], fewest: int, most: int) -> int:
    """No sequence within the bounds, with `fewest` to `most` edges, has a smaller spread.

    A level that c vertices reach adds c (n - c) to the spread. Among sequences of one sum, the
    one that fills the lowest levels first has the least spread (the paper's Lemmas 1 and 3 and
    Theorem 7). While one level fills, c (n - c) is concave, so its least is at an end.
    """
    n, lower, upper = len(lower), sorted(clamp(lower)), sorted(clamp(upper))
    total, spread = sum(lower), spread_of(lower)
    spreads = [spread] if total == 2 * fewest else []
    for level in range(1, max(upper, default=0) + 1):
        start, end = n - bisect_left(lower, level), n - bisect_left(upper, level)
        spread -= start * (n - start)
        first, last = max(fewest, (total + 1) // 2), min(most, (total + end - start) // 2)
        if first <= last:
            for edges in (first, last):
                reach = start + 2 * edges - total
                spreads.append(spread + reach * (n - reach))
        total, spread = total + end - start, spread + end * (n - end)
    return min(spreads)


def spread_of(degrees: list[int]) -> int:
    """The sum of |d_i - d_j| over unordered pairs."""
    n = len(degrees)
    return sum(degree * (2 * rank - n + 1) for rank, degree in enumerate(sorted(degrees)))


# ---- The three kinds of claim


def check_no(lower: list[int], upper: list[int], edges: int | None, proof: Any) -> str:
    """No graph fits the intervals, or none with this many edges."""
    if edges is not None and "fewest" in proof:
        bound = fewest_edges(lower, *fields(proof, "proof", "fewest"))
        require(edges < bound, f"the proof allows {bound} edges or more")
        return f"a graph that fits has at least {bound} edges, not {edges}"
    if edges is not None and "most" in proof:
        bound = most_edges(upper, *fields(proof, "proof", "most"))
        require(edges > bound, f"the proof allows {bound} edges or fewer")
        return f"a graph that fits has at most {bound} edges, not {edges}"
    bound = deviation_bound(lower, upper, *fields(proof, "proof", "barrier"))
    require(bound > 0, "the barrier does not rule out a graph")
    return f"no graph fits; every graph deviates by at least {bound}"


def check_intervals(
    problem: str,
    lower: list[int],
    upper: list[int],
    edges: int | None,
    degrees: list[int],
    proof: Any,
) -> int:
    """The graphic degrees solve an interval problem. Return their value."""
    require(len(degrees) == len(lower), "degrees and the instance differ in length")
    missed = sum(
        a - d if d < a else d - b if d > b else 0
        for a, d, b in zip(lower, degrees, upper, strict=True)
    )
    require(missed == 0 or problem == "least-deviation", "a degree is outside its interval")
    value = sum(degrees) // 2
    if problem == "least-deviation":
        value, bound = missed, deviation_bound(lower, upper, *fields(proof, "proof", "barrier"))
    elif problem == "sparsest":
        bound = fewest_edges(lower, *fields(proof, "proof", "fewest"))
    elif problem == "densest":
        bound = most_edges(upper, *fields(proof, "proof", "most"))
    elif problem == "most-regular":
        fewest, most = fields(proof, "proof", "fewest", "most")
        value = spread_of(degrees)
        bound = least_spread(lower, upper, fewest_edges(lower, fewest), most_edges(upper, most))
    else:
        fields(proof, "proof")
        require(edges in (None, value), f"the degrees give {value} edges, not {edges}")
        return value
    require(value == bound, f"the degrees give {value}, but the proof only bounds it by {bound}")
    return value


def check_repair(problem: str, given: list[int], degrees: list[int], proof: Any) -> int | str:
    """The graphic degrees solve one of Problems 1-3. Return their value.

    `lower` and `upper` hold every better solution, so they must be unrealizable.
    """
    value: int | str
    if problem == "shortest-extension":
        require(degrees[: len(given)] == given, "degrees does not begin with the given degrees")
        value, changed = len(degrees), degrees != given
        free = len(degrees) - len(given) - 1  # isolated vertices pad any shorter extension
        lower, upper = given + [0] * free, given + [len(degrees)] * free
    else:
        require(len(degrees) == len(given), "degrees and the instance differ in length")
        moves = {(abs(d - a), a) for d, a in zip(degrees, given, strict=True) if d != a}
        changed = bool(moves)
        if problem == "nearest-chebyshev":
            value = max((move for move, _ in moves), default=0)
            slack = [value - 1] * len(given)
        else:
            require(all(a > 0 for _, a in moves), "a degree of 0 was changed")
            ratio = max((Fraction(move, a) for move, a in moves), default=Fraction(0))
            value, (top, bottom) = str(ratio), ratio.as_integer_ratio()
            slack = [(a * top - 1) // bottom if a else 0 for a in given]
        lower = [a - room for a, room in zip(given, slack, strict=True)]
        upper = [a + room for a, room in zip(given, slack, strict=True)]
    if changed:
        bound = deviation_bound(lower, upper, *fields(proof, "proof", "barrier"))
        require(bound > 0, "the barrier does not rule out a better solution")
    else:
        fields(proof, "proof")
    return value


def read_instance(problem: str, instance: Any) -> tuple[list[int], list[int], int | None]:
    """Return the lower bounds, the upper bounds and the edge count asked for, if any."""
    names = PROBLEMS[problem][0]
    fields(instance, "instance", *names)
    least = 0 if problem in ("shortest-extension", "nearest-relative") else -MAX_ENTRY
    lists = [integers(instance[name], f"instance.{name}", least, MAX_ENTRY) for name in names[:2]]
    lower, upper, edges = lists[0], lists[-1], instance.get("edges")
    require(len(lower) == len(upper), "instance.lower and instance.upper differ in length")
    require(all(map(le, lower, upper)), "a lower bound is above its upper bound")
    if "edges" in names:
        whole = type(edges) is int and abs(edges) <= MAX_EDGE_COUNT
        require(whole, "instance.edges is not an integer of at most 63 bits")
    return lower, upper, edges


def check(certificate: Any) -> str:
    """Return a sentence saying what a certificate proves, or raise `Rejected`."""
    require(type(certificate) is dict, "the certificate is not an object")
    require(certificate.get("format") == FORMAT, f"unknown format; this checker reads {FORMAT}")
    names = ("format", "problem", "instance", "feasible", "value", "degrees", "proof")
    _, problem, instance, feasible, stated, degrees, proof = fields(
        certificate, "the certificate", *names
    )
    require(type(problem) is str and problem in PROBLEMS, "unknown problem")
    require(type(feasible) is bool, "feasible is not true or false")
    require(type(proof) is dict, "proof is not an object")
    lower, upper, edges = read_instance(problem, instance)
    subject, measure = f"{problem}, n = {len(lower)}", PROBLEMS[problem][1]
    repair = measure in ("length", "radius", "ratio")

    if not feasible:
        require(not repair and measure != "deviation", f"{problem} always has a solution")
        require(stated is None and degrees is None, "value and degrees must be null")
        return f"{subject}: {check_no(lower, upper, edges, proof)}"

    degrees = integers(degrees, "degrees", 0, MAX_ENTRY)
    if "edges" in proof:
        require_edges(proof["edges"], degrees)
        exists = "the listed edges form such a graph"
    else:
        require_graphic(degrees)
        exists = "a graph exists by Erdos-Gallai"
    proof = {key: part for key, part in proof.items() if key != "edges"}
    if repair:
        value = check_repair(problem, lower, degrees, proof)
    else:
        value = check_intervals(problem, lower, upper, edges, degrees, proof)
    same = type(stated) is type(value) and stated == value
    require(same, f"value is wrong: the degrees give {json.dumps(value)}")
    verdict = "is met" if problem in ("edge-count", "is-graphic") else "is optimal"
    return f"{subject}: {measure} {value} {verdict}, and {exists}"


# ---- Files


def parse(text: bytes) -> Any:
    """Read JSON. A repeated key is refused, because readers disagree on which one counts."""

    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        require(len(dict(pairs)) == len(pairs), "an object repeats a key")
        return dict(pairs)

    try:
        return json.loads(text, object_pairs_hook=unique)
    except RecursionError:
        raise Rejected("the JSON is nested too deeply") from None
    except ValueError as error:
        raise Rejected(f"not valid JSON: {error}") from None


def main(paths: list[str]) -> int:
    if not paths:
        print("usage: checker.py FILE...", file=sys.stderr)
        return 2
    status = 0
    for path in paths:
        try:
            print(f"{path}: verified: {check(parse(Path(path).read_bytes()))}")
        except Rejected as reason:
            print(f"{path}: REJECTED: {reason}")
            status = max(status, 1)
        except OSError as error:
            print(f"{path}: cannot read: {error.strerror}", file=sys.stderr)
            status = max(status, 2)
        except Exception:  # left alone, Python would exit with 1, which means "rejected"
            traceback.print_exc()
            print(f"{path}: the checker failed, so there is no verdict", file=sys.stderr)
            status = 4
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
