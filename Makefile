PYTHON ?= python3
BIN := .venv/bin
# These run twice: the second time without jsonschema-rs and libyaml, as in a browser.
LOADER_TESTS := tests/plan/test_parsers.py tests/plan/test_stored_plans.py tests/rules/test_examples.py tests/tables/test_editing.py
PYTHONS := 3.11.0 3.11.5 3.12 3.13 3.14 3.15
SYSTEMS := x86_64-pc-windows-msvc x86_64-apple-darwin aarch64-apple-darwin x86_64-manylinux_2_28 aarch64-manylinux_2_28
RESOLVE := build/pin/bin/uv pip compile --quiet --only-binary :all: --no-header --no-annotate

.PHONY: site test serve bench coverage pin lowest

site: .venv/ready  ## Check the plans, and write the website to build/site
	@$(BIN)/easplan fetch-runtime || true
	@$(BIN)/easplan build
	@$(BIN)/easplan check --brief
	@echo "To read the findings, run $(BIN)/easplan check. To see the site, open build/site/index.html."

test: .venv/ready-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/easplan check --brief
	$(BIN)/easplan fetch-runtime || true
	$(BIN)/pytest --numprocesses auto --dist loadgroup
	$(BIN)/pytest -p tests.pure_python $(LOADER_TESTS)

serve: .venv/ready
	@$(BIN)/easplan fetch-runtime || true
	@$(BIN)/easplan serve

bench: .venv/ready-dev
	$(BIN)/easplan fetch-runtime
	$(BIN)/python -m benchmarks

coverage: .venv/ready-dev
	$(BIN)/pytest --numprocesses auto --dist loadgroup --cov easplan --cov-branch --cov-report term-missing:skip-covered

# Names and versions only: a lock file would record where each package was fetched from.
# A pin that still fits is kept. Then every pin must have a wheel on each system that the README promises.
pin:
	$(PYTHON) -m venv build/pin
	build/pin/bin/pip install --quiet --disable-pip-version-check uv
	$(RESOLVE) pyproject.toml --extra dev --universal --python-version 3.11.0 --output-file constraints.txt $(PIN_FLAGS) >/dev/null
	@for python in $(PYTHONS); do for system in $(SYSTEMS); do \
		echo "Wheels for Python $$python on $$system"; \
		macos=13.0; [ $$system = aarch64-apple-darwin ] && macos=14.0; [ $$python = 3.15 ] && macos=15.0; \
		MACOSX_DEPLOYMENT_TARGET=$$macos $(RESOLVE) constraints.txt --python-version $$python --python-platform $$system >/dev/null || exit; \
	done; done

# The tests again, with each dependency at the lowest version that pyproject.toml allows.
lowest:
	$(PYTHON) -m venv --clear build/lowest
	sed -n '/^dependencies/,/^]/s/^    "\([^">]*\)>=\([0-9.]*\).*/\1==\2/p' pyproject.toml > build/lowest/versions.txt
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
