PYTHON ?= python3
BIN := .venv/bin
# These run twice: the second time without jsonschema-rs and libyaml, as in a browser.
LOADER_TESTS := tests/plan/test_parsers.py tests/plan/test_stored_plans.py tests/rules/test_examples.py tests/tables/test_editing.py

.PHONY: site test serve bench pin lowest

site: .venv/ready  ## Check the plans, and write the website to build/site
	@$(BIN)/easplan build
	@$(BIN)/easplan check --brief
	@echo "To read the findings, run $(BIN)/easplan check. To see the site, open build/site/index.html."

test: .venv/ready-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/easplan check --brief
	$(BIN)/pytest --numprocesses auto --dist loadgroup
	$(BIN)/pytest -p tests.pure_python $(LOADER_TESTS)

serve: .venv/ready
	@$(BIN)/easplan serve

bench: .venv/ready-dev
	$(BIN)/python -m benchmarks

# Names and versions only: a lock file would record where each package was fetched from.
pin:
	$(PYTHON) -m venv --clear build/pin
	build/pin/bin/pip install --quiet --editable '.[dev]'
	build/pin/bin/pip freeze --exclude-editable > constraints.txt

# The tests again, with each dependency at the lowest version that pyproject.toml allows.
lowest:
	$(PYTHON) -m venv --clear build/lowest
	sed -n 's/^    "\([^">]*\)>=\([0-9.]*\).*/\1==\2/p' pyproject.toml > build/lowest/versions.txt
	build/lowest/bin/pip install --quiet --constraint build/lowest/versions.txt --editable '.[dev]'
	build/lowest/bin/pytest --numprocesses auto --dist loadgroup

.venv/ready: WANTED = .
.venv/ready-dev: WANTED = .[dev]
.venv/ready .venv/ready-dev: pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "easplan needs Python 3.11 or later. Try: make PYTHON=python3.12")'
	@echo "Installing into .venv. The first time, this takes a minute or two."
	@$(PYTHON) -m venv .venv
	@$(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '$(WANTED)'
	@touch .venv/ready $@
