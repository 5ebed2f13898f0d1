# Makes .venv under ROOT. BIN is relative to ROOT, and READY is the target that says .venv is up to date.
PYTHON ?= python3
BIN = .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
READY = $(ROOT)/.venv/ready

$(READY): $(ROOT)/pyproject.toml $(ROOT)/constraints.txt
	cd $(ROOT) && $(PYTHON) -m venv .venv && $(BIN)/python -m pip install --quiet -c constraints.txt -e .
	touch $@
