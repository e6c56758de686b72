# Once a month, fetch each plan's licenses and Weather Radio list, and offer what changed as a pull request.
# Under Settings > Actions > General, tick "Allow GitHub Actions to create and approve pull requests".
name: Update licenses

on:
  schedule:
    - cron: "17 15 3 * *" # late morning in Washington, since the FCC's lists are down on Wednesday nights
  workflow_dispatch:

permissions: {}

concurrency:
  group: licenses

defaults:
  run:
    shell: bash

jobs:
  update:
    name: Update
    runs-on: ubuntu-latest
    timeout-minutes: 60
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Install easplan
        run: python -m pip install --quiet --requirement .github/requirements.txt
      - name: Update the extracts
        run: |
          for plan in plans/*/plan.y*ml; do
            easplan update-licenses "$(dirname "$plan")"
          done
      # The pull request's checks wait for "Approve workflows to run", so the review also goes into its description.
      - name: Describe the change
        run: |
          mkdir -p "$RUNNER_TEMP/licenses"
          git add plans
          # An extract's date is in its first line, and a new date alone is not worth a pull request.
          changed=$(git diff --cached --unified=0 --ignore-matching-lines=',as of [0-9-]+$' | sed -n '/^@@/p')
          if [ -n "$changed" ]; then git diff --cached --binary; fi > "$RUNNER_TEMP/licenses/change.patch"
          easplan diff HEAD --format markdown > "$RUNNER_TEMP/licenses/description.md"
      - uses: actions/upload-artifact@v6
        with:
          name: licenses
          path: ${{ runner.temp }}/licenses
          retention-days: 1

  # The only job that may write, and it reads nothing from outside GitHub.
  propose:
    name: Propose
    needs: update
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write # to push the branch
      pull-requests: write # to open or edit its pull request
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          name: licenses
          path: ${{ runner.temp }}/licenses
      - name: Open or edit the pull request
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          found="$RUNNER_TEMP/licenses"
          [ -s "$found/change.patch" ] || exit 0
          title="Update the licenses and the Weather Radio list"
          git switch --force-create update-licenses
          git apply --index --include 'plans/*.[cC][sS][vV]' "$found/change.patch"
          git -c user.name="github-actions[bot]" -c user.email="41898282+github-actions[bot]@users.noreply.github.com" \
            commit --message "$title"
          gh auth setup-git
          git push --force origin update-licenses
          if [ -n "$(gh pr list --head update-licenses --json number --jq '.[].number')" ]; then
            gh pr edit update-licenses --body-file "$found/description.md"
          else
            gh pr create --head update-licenses --title "$title" --body-file "$found/description.md" || {
              echo '::error::No pull request could be opened. Under Settings > Actions > General, tick' \
                '"Allow GitHub Actions to create and approve pull requests". Then run this workflow again.'
              exit 1
            }
          fi
