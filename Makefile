PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

BUILD := pyproject.toml setup.py constraints.txt $(wildcard overlays/denbun_runtime/*.pyx overlays/denbun_runtime/*.pxd)
INSTALL = $(BIN)/python -m pip install --quiet

# Through the environment, so that the pins also hold for the tools that build the compiled reader.
PINNED = PIP_CONSTRAINT=constraints.txt PIP_BUILD_CONSTRAINT=constraints.txt

.PHONY: demo test test-all test-python-reader lint regenerate update-schemas check-generated api-baseline check-api
.PHONY: rules-doc advice-doc columns-doc docs dist check-package bench fuzz mutants pins

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.generator: requirements-generator.txt constraints.txt | $(BIN)/python
	$(PINNED) $(INSTALL) -r requirements-generator.txt
	touch $@

$(VENV)/.core: $(BUILD) | $(BIN)/python
	$(PINNED) $(INSTALL) --editable .
	touch $@

$(VENV)/.test: $(BUILD) requirements-test.txt | $(BIN)/python
	$(PINNED) $(INSTALL) --editable '.[dmdata,maps,notify,serve]' -r requirements-test.txt
	touch $(VENV)/.core $(VENV)/.generator $@

$(VENV)/.dev: $(VENV)/.test requirements-dev.txt
	$(PINNED) $(INSTALL) --editable '.[dask,obspy]' -r requirements-dev.txt
	touch $@

$(VENV)/.probes: $(VENV)/.dev requirements-probes.txt
	$(PINNED) $(INSTALL) -r requirements-probes.txt
	touch $@

demo: $(VENV)/.core
	@$(BIN)/python -X utf8 examples/tour.py

test: $(VENV)/.test
	$(BIN)/python -m pytest -n auto -q -rfE -m 'not heavy'
	@echo 'Left out: the long tests, and those that need the browser, Dask, ObsPy, pandas,'
	@echo 'a type checker or packaging. `make test-all` installs these and runs them too.'
	$(if $(JMA_DATA),,@echo "Skipped: the tests on JMA's own files, because JMA_DATA is not set.")

test-all: $(VENV)/.dev
	$(BIN)/python -m pytest -n auto

# The tests that read XML in every form, once more without the compiled reader.
test-python-reader: $(VENV)/.dev
	DENBUN_PURE_PYTHON=1 $(BIN)/python -m pytest -n auto tests/runtime/test_reader.py tests/io tests/rules tests/telegrams

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

# FROM goes through the environment, because JMA's archives have brackets in their names.
export FROM
CODEGEN = PYTHONPATH=overlays $(BIN)/python -X utf8 -m codegen
INPUTS = "$$FROM" $(if $(DOWNLOAD),--download)

regenerate: $(VENV)/.generator
	@$(CODEGEN) regenerate $(INPUTS)

update-schemas: $(VENV)/.generator
	@$(CODEGEN) update $(INPUTS)

check-generated: $(VENV)/.generator
	@$(CODEGEN) check $(INPUTS)

api-baseline: $(VENV)/.dev
	$(BIN)/python -m tools.api_guard --write $(if $(ACCEPT_BREAKS),--accept-breaks)

check-api: $(VENV)/.dev
	$(BIN)/python -m tools.api_guard

rules-doc: $(VENV)/.dev
	$(BIN)/python -m tools.rule_reference

advice-doc: $(VENV)/.dev
	$(BIN)/python -m tools.advice_reference

columns-doc: $(VENV)/.dev
	$(BIN)/python -m tools.column_reference

# The page of docstrings makes sense only once it is built, so it lies in docs/ only meanwhile.
docs: $(VENV)/.dev
	cp tools/api-page.md docs/api.md
	$(BIN)/zensical build --clean; status=$$?; rm docs/api.md; exit $$status

dist: $(VENV)/.dev
	$(BIN)/python -m tools.distributions

check-package: $(VENV)/.dev
	$(BIN)/python -m tools.package_trial

bench: $(VENV)/.dev
	$(BIN)/python -m benchmarks $(PARTS)

# Ten minutes for each target, unless DURATION or RUNS says less. It needs Linux, and clang with its sanitizers.
fuzz: $(VENV)/.probes
	$(BIN)/python -m fuzz $(TARGETS) $(if $(DURATION),--seconds $(DURATION)) $(if $(RUNS),--runs $(RUNS)) $(if $(SEED),--seed $(SEED))

mutants: $(VENV)/.probes
	$(BIN)/python -m tools.mutants $(if $(SEED),--seed $(SEED)) $(if $(COUNT),--count $(COUNT))

# A pin stays as it is, unless the requirements rule it out or UPGRADE=1 is given.
pins: | $(BIN)/python
	$(INSTALL) uv
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate --all-extras \
		$(if $(UPGRADE),--upgrade) pyproject.toml requirements-dev.txt requirements-probes.txt -o constraints.txt
