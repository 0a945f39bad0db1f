"""Run the benchmarks, or those named, and print them as Markdown."""

import argparse
import os
import platform
from importlib.metadata import version

from benchmarks import commands, growth, peers, reach

SECTIONS = {
    "peers": peers.beside_igraph,
    "hard": peers.hard_instances,
    "scaling": growth.to_ten_million,
    "growth": growth.of_every_method,
    "oracle": reach.beside_the_solver,
    "reach": reach.of_the_oracle,
    "files": commands.large_files,
    "corpus": commands.corpora,
    "challenge": commands.challenges,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"any of {', '.join(SECTIONS)}")
    chosen = parser.parse_args().sections or list(SECTIONS)
    if unknown := set(chosen).difference(SECTIONS):
        parser.error(f"no such section: {', '.join(unknown)}")
    libraries = ", ".join(f"{x} {version(x)}" for x in ("numpy", "igraph", "networkx", "pulp"))
    print(f"{os.cpu_count()} cores, Python {platform.python_version()}, {libraries}")
    for name in chosen:
        print(f"\n## {name}\n", flush=True)
        SECTIONS[name]()


if __name__ == "__main__":
    main()
