PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test test-python-reader lint regenerate update-schemas check-generated api-baseline check-api rules-doc advice-doc columns-doc docs dist check-package bench

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.generator: requirements-generator.txt | $(BIN)/python
	$(BIN)/python -m pip install --quiet -r requirements-generator.txt
	touch $@

$(VENV)/.core: pyproject.toml setup.py overlays/denbun_runtime/compiled_reader.pyx | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.dev: $(VENV)/.core requirements-dev.txt requirements-generator.txt
	$(BIN)/python -m pip install --quiet --editable '.[dmdata,maps,notify,obspy,serve]' -r requirements-dev.txt
	touch $@

demo: $(VENV)/.core
	@$(BIN)/python -X utf8 examples/rehearsal.py

test: $(VENV)/.dev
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

docs: $(VENV)/.dev
	$(BIN)/zensical build --clean

dist: $(VENV)/.dev
	$(BIN)/python -m tools.distributions

check-package: $(VENV)/.dev
	$(BIN)/python -m tools.package_trial

bench: $(VENV)/.dev
	$(BIN)/python -m benchmarks $(PARTS)
