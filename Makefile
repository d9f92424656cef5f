# Every target sets up .venv first. The work itself is in Python, so that it also runs without make.
PYTHON ?= python3
export PATH := $(CURDIR)/.venv/bin:$(PATH)
# A build and the tests start Python many times, and each would compile the packages again.
unexport PYTHONDONTWRITEBYTECODE
BIN := .venv/bin
READY := .venv/ready
NPM := npm --prefix tests/web
CHECKERS := tests/web/node_modules/.package-lock.json

CHAPTERS ?=
SHEETS ?= 1
SEED ?=
TOLERANCE ?= 0
WORKERS ?= 2
MARKED :=
CHECKS := lint-python lint-scripts test-scripts
TWO_AT_ONCE := $(MAKE) --no-print-directory --jobs=2

.PHONY: book serve lab test test-all lint lint-python lint-scripts test-python test-scripts pdf bench homework refresh translate tools

book: $(READY)
	$(BIN)/python -m finseq_book build

serve: book
	$(BIN)/python -m finseq_book serve

lab: $(READY)
	$(BIN)/jupyter lab

# The checks run beside the tests, which leave a core idle while they start and wait.
test: $(READY) $(CHECKERS)
	$(TWO_AT_ONCE) test-python $(CHECKS) MARKED="not sweep"

test-all: $(READY) $(CHECKERS)
	$(TWO_AT_ONCE) test-python $(CHECKS)

lint: $(READY) $(CHECKERS)
	$(TWO_AT_ONCE) $(CHECKS)

test-python: $(READY)
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n $(WORKERS) -m "$(MARKED)"

lint-python: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

lint-scripts: $(CHECKERS)
	$(NPM) run lint
	$(NPM) run types

test-scripts: $(CHECKERS)
	$(NPM) test

pdf: book
	$(BIN)/python -m finseq_book pdf
	$(BIN)/python -m finseq_book pdf --language es --out _build/la-sucesion-financiera.pdf

bench: $(READY)
	$(BIN)/python -m benchmarks $(ONLY)

homework: $(READY)
	$(BIN)/python -m finseq_book homework $(CHAPTERS) --sheets $(SHEETS) --tolerance "$(TOLERANCE)" $(if $(SEED),--seed "$(SEED)")

refresh: $(READY)
	$(BIN)/python -m finseq_book refresh $(NOTEBOOKS)

translate: $(READY)
	$(BIN)/python -m finseq_book translate

# The variables also pin what builds the package, which --constraint would not. Newer pips read the second.
# Compiling every module would double the time, and few of them are ever imported.
$(READY): pyproject.toml constraints.txt | tools
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	PIP_CONSTRAINT=constraints.txt PIP_BUILD_CONSTRAINT=constraints.txt \
	  $(BIN)/python -m pip install --quiet --no-compile --editable ".[dev]"
	touch $@

$(CHECKERS): tests/web/package.json tests/web/package-lock.json | tools
	$(NPM) ci --include=dev --no-audit --no-fund

tools:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null || \
	  { echo "Python 3.11 or later is needed. Install it, or name it: make PYTHON=python3.12"; exit 1; }
	@command -v npm >/dev/null && node -e 'process.exit(+(parseInt(process.versions.node) < 20))' 2>/dev/null || \
	  { echo "Node.js 20 or later, with npm, is needed. Install it and try again."; exit 1; }
