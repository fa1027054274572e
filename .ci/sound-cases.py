"""Prints the judge's cases in a directory, one a line, less those that put two resources at one binding.

Their expected results come from the two being one buffer. A port moves one of them and says so, as it must.
"""
import json
import sys
from pathlib import Path

for case in sorted(Path(sys.argv[1]).glob("*.json")):
    resources = json.loads(case.read_text()).get("resources", [])
    places = [(each["set"], each["binding"], each.get("element", 0)) for each in resources if "set" in each]
    if len(set(places)) == len(places):
        print(case)
    else:
        print(f"left out, since it puts two resources at one binding: {case.parent.name}/{case.stem}", file=sys.stderr)
