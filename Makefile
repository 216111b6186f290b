PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test test-slow test-windows lint bench starters mutants compiled

demo: $(VENV)/.installed
	$(BIN)/hashgrade grade examples/class --assignment examples/assignment.yaml --out build/demo
	@cut -d, -f1,3,4 build/demo/grades.csv

test: $(VENV)/.installed-dev compiled
	$(BIN)/pytest -q -n auto --dist worksteal

test-slow: $(VENV)/.installed-dev compiled
	$(BIN)/pytest -q -n auto --dist worksteal -m slow

test-windows: $(VENV)/.installed-dev compiled
	tools/set_up_wine.sh build/wine $(BIN)/python
	$(BIN)/pytest -q -m windows

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench: $(VENV)/.installed-dev compiled
	$(BIN)/python benchmarks/speed.py
	$(BIN)/python benchmarks/review.py

starters: $(VENV)/.installed
	$(BIN)/python tools/write_starters.py

# As pip does for an installed copy. Some machines forbid Python to do it on the fly.
compiled: $(VENV)/.installed
	@$(BIN)/python -m compileall -q grader

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e .
	@touch $@

$(VENV)/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e ".[dev]"
	@touch $@ $(VENV)/.installed

mutants: $(VENV)/.installed
	$(BIN)/python -m pip install -q -e ".[mutants]"
	$(BIN)/python tools/mutants.py
