"""A command for `degseq challenge --problem is-graphic`. It has a bug: parity is not tested."""

import json
import sys


def is_graphic(degrees):
    d = sorted(degrees, reverse=True)
    return all(x >= 0 for x in d) and all(
        sum(d[:k]) <= k * (k - 1) + sum(min(x, k) for x in d[k:]) for k in range(1, len(d) + 1)
    )


if __name__ == "__main__":
    for line in sys.stdin:
        print(json.dumps(is_graphic(json.loads(line)["degrees"])), flush=True)
