"""Runs short command lines with extreme options, and reports the slowest by CPU time.

A seed always gives the same lines. Output is cut off after a megabyte, as `head` would do, so a
line is slow only if it works for long without answering.
"""

import argparse
import os
import random
import resource
import shlex
import subprocess
import tempfile
import time

MAX_OUTPUT = 1 << 20
MAX_MEMORY = 2 << 30
COUNTS = "1 2 8 60 1000 1e6 1e9 1e12 1e18 1e30 1e300 1e3000 1e30000".split()
TOLERANCES = "0 1.6 1% 1e-6 1e-15 1e-60 1e-2000 1e-30000 exp(-300)".split()
VALUES = """0 1 -9/10 0.3 1e-9999 1e9999 pi e phi sqrt(2) sqrt(1e30+7) log2(3) 0.4+exp(-300)
    sin(1)^2+cos(1)^2 0.333... root(x^5-x-1) 2^(1/12)""".split()


def command_line(rng):
    pick = rng.choice
    places = pick([2, 7, 14, 30])
    centre = rng.randrange(10**places)

    def value():
        nearby = f"0.{centre + rng.randrange(4):0{places}}"
        return pick([nearby, pick(VALUES)])

    def values(*counts):
        return [value() for _ in range(pick(counts))]

    def maybe(*options):
        return pick([[], *options])

    def members():
        return pick(["12..60", f"1..{pick(COUNTS)}", f"9e{places * 99}..10e{places * 99}", "1 2 4"])

    def parts():
        stages = ["--stages", str(rng.randint(1, 8))]
        stock = " ".join(str(rng.randint(12, 127)) for _ in range(pick([8, 24, 60])))
        chain = [["--num", members()], ["--den", members()]]
        for _ in range(pick([0, 1, 4])):
            chain.append(pick([["--num", members()], ["--den", members()], ["--limit", "5.."]]))
        return pick([["--stock", stock, *stages], ["--teeth", members(), *stages], sum(chain, [])])

    bound = maybe(["--max-den", pick(COUNTS)])
    tolerance = maybe(["--within", pick(TOLERANCES)], ["--relative", pick(TOLERANCES)])
    count = pick(COUNTS)
    return pick([
        [value()],
        [pick(["exact", "rationalize", "identify", "path"]), value()],
        ["approx", value(), *bound, *maybe(["--all"], ["--convergent"], ["--max-num", count])],
        ["simplest", value(), *tolerance],
        ["between", *values(2), *maybe(["--open"], ["--all", *bound])],
        ["snap", value(), "--step", value()],
        ["common", *values(2, 3, 20), *bound, *tolerance, *maybe(["--ratio"], ["--adds-up"])],
        ["common", *values(2, 3), *maybe(["--ratio"], ["--adds-up"])],
        ["compound", value(), *parts(), *tolerance, *maybe(["--top", count])],
        ["cf", value(), *maybe(["--terms", count]), *maybe(["--convergents"], ["--nearest"])],
        ["tree", *pick([["--level", count], [value(), "--depth", count]])],
        ["farey", count, *maybe(["--count"], ["--rank", value()], ["--nth", pick(COUNTS)])],
        ["plot", value(), *bound, "-o", "plot.svg"],
    ])


def run(command, max_seconds, directory):
    """Returns the CPU time and the exit status, which is negative after a signal."""

    def limit():
        resource.setrlimit(resource.RLIMIT_CPU, (max_seconds, max_seconds))
        resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY, MAX_MEMORY))

    streams = dict(stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    child = subprocess.Popen(command, cwd=directory, preexec_fn=limit, **streams)
    child.stdout.read(MAX_OUTPUT)
    child.stdout.close()
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    return usage.ru_utime + usage.ru_stime, child.returncode


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", type=os.path.abspath)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--seconds", type=int, default=120, help="for the whole run")
    parser.add_argument("--each", type=int, default=10, help="CPU seconds for one line")
    options = parser.parse_args()
    rng, end, runs = random.Random(options.seed), time.monotonic() + options.seconds, []
    with tempfile.TemporaryDirectory() as directory:
        while time.monotonic() < end:
            line = command_line(rng)
            runs.append((*run([options.binary, *line], options.each, directory), line))
    runs.sort(reverse=True)
    print(f"{len(runs)} lines; the slowest, and any that crashed:")
    for place, (seconds, status, line) in enumerate(runs):
        if place < 15 or status not in (0, 1, 2):
            print(f"{seconds:6.2f} s  exit {status:3}  mediant {shlex.join(line)}")


if __name__ == "__main__":
    main()
