ROOT = .
include venv.mk

PROJECTS = $(dir $(wildcard projects/*/project.toml))
DEV = .venv/ready-dev
FUZZ_EXAMPLES ?= 20000

.DEFAULT_GOAL := build
.PHONY: build test lint validate fuzz bench inputs formulas released $(PROJECTS)

build: $(PROJECTS)

$(PROJECTS): $(READY)
	$(MAKE) --no-print-directory -C $@ build

$(DEV): $(READY)
	$(BIN)/python -m pip install --quiet -c constraints.txt -e ".[dev]"
	touch $@

test: $(DEV)
	$(BIN)/python -m pytest -n auto

fuzz: $(DEV)
	FUZZ_EXAMPLES=$(FUZZ_EXAMPLES) $(BIN)/python -m pytest -n auto tests/fuzz

bench: $(READY)
	$(BIN)/python -m pip install --quiet -c constraints.txt -e ".[bench]"
	$(BIN)/python -m benchmarks $(PARTS)

inputs: $(READY)
	$(BIN)/python -m calcdocs.cli.reference docs/inputs

formulas: $(READY)
	$(BIN)/python -m calcdocs.cli.formula_index projects docs/formulas

released: $(READY)
	$(BIN)/python tests/released/pinning.py

lint: $(DEV)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

validate: $(DEV)
	$(BIN)/python -m pytest -n auto -m validate
