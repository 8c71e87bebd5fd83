PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
INSTALLED_FOR_DEVELOPMENT := .venv/installed-dev
AXE_VERSION := 4.14.1
AXE := $(if $(shell command -v npm),.venv/installed-axe-$(AXE_VERSION))

.PHONY: run test test-postgresql lint messages bench openapi release fuzz

run: $(INSTALLED)
	$(BIN)/topaas demo $(if $(PORT),--port $(PORT))

test: $(INSTALLED_FOR_DEVELOPMENT) $(AXE)
	$(BIN)/pytest -n 2

# The tests of faults start both databases themselves.
test-postgresql: $(INSTALLED_FOR_DEVELOPMENT)
	$(BIN)/python -m tests.postgresql $(BIN)/pytest -n 2 --ignore tests/faults

lint: export DJANGO_SETTINGS_MODULE = tests.settings
lint: $(INSTALLED_FOR_DEVELOPMENT)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/topaas makemigrations --check --dry-run

# Compiled first, as pip does on installing.
bench: $(INSTALLED)
	$(BIN)/python -m compileall -q topaas faulttree
	$(BIN)/python -m tests.postgresql $(BIN)/python -m benchmarks.scale
	$(BIN)/python -m benchmarks.runs
	$(BIN)/python -m benchmarks.exports
	$(BIN)/python benchmarks/block_diagrams.py
	$(BIN)/python benchmarks/event_trees.py
	$(BIN)/python benchmarks/imports.py
	$(BIN)/python benchmarks/diagram.py
	$(BIN)/python -m benchmarks.refit
	$(BIN)/python -m benchmarks.maintenance
	$(BIN)/python benchmarks/fault_trees.py $(ARALIA)

# As in: make fuzz FUZZ="mef --seconds 120"
fuzz: $(INSTALLED_FOR_DEVELOPMENT)
	$(BIN)/python -m tests.fuzzing $(FUZZ)

# Needs GNU gettext. Run it, translate what is new in the .po file, and run it again.
messages: export DJANGO_SETTINGS_MODULE = tests.settings
messages: $(INSTALLED)
	$(BIN)/topaas makemessages --locale nl --no-location --no-obsolete --no-wrap --ignore tests --ignore benchmarks
	msgfmt --check -o topaas/locale/nl/LC_MESSAGES/django.mo topaas/locale/nl/LC_MESSAGES/django.po

openapi: export DJANGO_SETTINGS_MODULE = tests.settings
openapi: $(INSTALLED)
	$(BIN)/topaas spectacular --lang en --validate --fail-on-warn --file docs/openapi.yaml

# Keeps what every later release must still open and answer. Raise the version first.
release: $(INSTALLED_FOR_DEVELOPMENT) openapi
	$(BIN)/python -m tests.backup.make_sample
	$(BIN)/python -m tests.contract.released

$(BIN)/pip:
	$(PYTHON) -m venv .venv

$(INSTALLED): pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet --constraint constraints.txt --editable .
	touch $@

$(INSTALLED_FOR_DEVELOPMENT): pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@ $(INSTALLED)

# Only the accessibility test needs this, so the others run even if it fails.
.venv/installed-axe-$(AXE_VERSION): | $(BIN)/pip
	-npm install --prefix .venv --no-save --no-package-lock --no-audit --no-fund --ignore-scripts axe-core@$(AXE_VERSION) && touch $@
