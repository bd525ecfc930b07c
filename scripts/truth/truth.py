"""Checks the sets of test/truth against JPL DE431 and ERFA, or draws new sets of the same form.

Needs Debian's python3-erfa, libswe2.0 and swe-extra-data.
"""
import argparse
import json
import sys
from pathlib import Path
from random import Random

import check
import draw_rounds
import draw_sea
import draw_sky

COMMITTED = Path(__file__).resolve().parents[2] / "test" / "truth"

# Each set's check, what draws one of its cases, and how many are drawn.
SETS = {
    "almanac": (check.almanac, draw_sky.almanac, 40),
    "deep_time": (check.deep_time, draw_sky.deep_time, 18),
    "events": (check.events, draw_sky.events, 24),
    "events_polar": (check.events, draw_sky.events_polar, 60),
    "twilights": (check.twilights, draw_sky.twilights, 20),
    "lunars": (check.lunars, draw_sky.lunars, 12),
    "lunars_wide": (check.lunars, draw_sky.lunars_wide, 200),
    "fixes": (check.fixes, draw_rounds.fixes, 23),
    "motion": (check.motion, draw_rounds.motion, 4),
    "blunders": (check.blunders, draw_rounds.blunders, 12),
    "unnamed": (check.unnamed, draw_rounds.unnamed, 12),
    "noisy": (check.noisy, draw_rounds.noisy, 40),
    "at_sea": (check.at_sea, draw_sea.at_sea, 120),
    "passages": (check.passages, draw_sea.passages, 6),
}


def check_set(path):
    """Prints the worst difference of each kind in a set's file, and says whether all are within their limits."""
    cases, differences = json.loads(path.read_text()), {}
    if path.stem not in SETS or not cases:
        sys.exit(f"{path} is empty, or is not one of the sets.")
    for what, difference, limit in SETS[path.stem][0](cases):
        differences.setdefault((what, limit), []).append(abs(difference))
    print(f"{path.name}, {len(cases)} cases")
    verdicts = []
    for (what, limit), sizes in differences.items():
        verdicts.append(all(size <= limit for size in sizes))
        print(f"  {what:<50}{max(sizes):>10.4f}   limit {limit:<6}{'ok' if verdicts[-1] else 'FAILED'}")
    return all(verdicts)


def draw_set(path, seed, count):
    """Writes a new set, one case a line. The seed and the set's name decide every case."""
    _, draw, usual_count = SETS[path.stem]
    random, cases = Random(f"{seed} {path.stem}"), []
    while len(cases) < (count or usual_count):
        if case := draw(random, len(cases)):
            cases.append(json.dumps(case, separators=(",", ":")))
    path.write_text("[\n" + ",\n".join(cases) + "\n]\n")
    print(f"{path}, {len(cases)} cases")


def main():
    """Runs the command. The status is 1 if a check fails."""
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    checking = commands.add_parser("check", help="work every answer out again, and print the worst differences")
    checking.add_argument("folder", type=Path, nargs="?", default=COMMITTED, help="test/truth unless given")
    drawing = commands.add_parser("draw", help="write new sets, but never over a file")
    drawing.add_argument("folder", type=Path)
    drawing.add_argument("--seed", type=int, default=1)
    drawing.add_argument("--count", type=int, help="cases in each set; about as many as in test/truth unless given")
    for command in (checking, drawing):
        command.add_argument("--sets", nargs="+", choices=SETS, metavar="SET", help="only these: " + ", ".join(SETS))
    options = parser.parse_args()
    named = [options.folder / f"{name}.json" for name in options.sets or SETS]

    if options.command == "check":
        paths = named if options.sets else sorted(options.folder.glob("*.json"))
        if not paths or not all(path.exists() for path in paths):
            sys.exit(f"The sets are not in {options.folder}.")
        sys.exit(0 if all([check_set(path) for path in paths]) else 1)
    if any(path.exists() for path in named):
        sys.exit(f"{options.folder} already has these sets. Name another folder.")
    options.folder.mkdir(parents=True, exist_ok=True)
    for path in named:
        draw_set(path, options.seed, options.count)


if __name__ == "__main__":
    main()
