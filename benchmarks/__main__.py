import os
import platform
import sys

from benchmarks import build, core, dated, homework, lab, marking, mock, replies, site, visit

PARTS = {"core": core, "dated": dated, "build": build, "site": site, "lab": lab}
PARTS |= {"visit": visit, "replies": replies, "homework": homework, "mock": mock}
PARTS |= {"marking": marking}

chosen = sys.argv[1:] or PARTS
if unknown := set(chosen) - set(PARTS):
    sys.exit(f"No benchmark is called {', '.join(unknown)}. Choose from: {', '.join(PARTS)}")
print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
for name in chosen:
    print(f"\n{PARTS[name].__doc__}")
    PARTS[name].run()
