"""What the heading of a column, or a JSON key, says that it holds."""

import re
from typing import Literal, TypeAlias

Role: TypeAlias = Literal["name", "index", "lower", "upper", "degree", "ignore"]

BOUNDS: tuple[Role, ...] = ("lower", "upper", "degree")

# The first role with a word in the heading wins, so "min degree" is a lower bound.
_WORDS: dict[Role, str] = {
    "lower": "lower low lo min minimum lb lowerbound mindeg mindegree dmin degmin",
    "upper": "upper high hi max maximum ub upperbound maxdeg maxdegree dmax degmax",
    "degree": "degree degrees deg",
    "name": "name names vertex vertices node nodes label labels id",
    "index": "index idx unnamed row no",
}
_LETTERS: dict[str, Role] = {"a": "lower", "b": "upper", "d": "degree", "v": "name", "i": "index"}


def roles_of(headings: list[str]) -> list[Role]:
    """Return a role for each heading. The paper's letters count only where all are understood."""
    roles = [role_of(heading) for heading in headings]
    lettered = [_LETTERS.get(h.lower(), role) for h, role in zip(headings, roles, strict=True)]
    if "ignore" not in lettered and not set(roles).intersection(BOUNDS):
        roles = lettered
    # With several columns of names, the first one that is not an id gives the names.
    named = sorted(
        (i for i, role in enumerate(roles) if role == "name"),
        key=lambda i: "id" in _words(headings[i]),
    )
    roles = ["ignore" if i in named[1:] else role for i, role in enumerate(roles)]
    if "lower" in roles and "upper" in roles:  # as in a table that --output wrote
        return ["ignore" if role == "degree" else role for role in roles]
    return roles


def fault_in(roles: list[Role]) -> str | None:
    """Say why these roles do not make an instance, if they do not."""
    for role in (*BOUNDS, "name"):
        if roles.count(role) > 1:
            return f"two columns hold the {role}"
    if {role for role in roles if role in BOUNDS} not in ({"degree"}, {"lower", "upper"}):
        return "the columns must include either lower and upper, or degree"
    return None


def _words(heading: str) -> list[str]:
    return re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", heading).lower())


def role_of(heading: str) -> Role:
    """Return the role of one heading, by its words."""
    if heading in ("", "#"):
        return "index"
    words = set(_words(heading))
    if len(words) > 4:  # a sentence, not a heading
        return "ignore"
    return next(
        (role for role, known in _WORDS.items() if words.intersection(known.split())), "ignore"
    )
