# Turn an issue that holds a proposal into a pull request, if someone with write access opened it or labelled it `apply`.
# Under Settings > Actions > General, tick "Allow GitHub Actions to create and approve pull requests".
name: Apply a proposal

on:
  issues:
    types: [opened, labeled]

permissions: {}

concurrency:
  group: proposal-${{ github.event.issue.number }}

defaults:
  run:
    shell: bash

jobs:
  apply:
    name: Apply
    if: >-
      github.event.label.name == 'apply'
      || (github.event.action == 'opened' && contains(github.event.issue.body, '### Proposal'))
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
    outputs:
      trusted: ${{ steps.sender.outputs.trusted }}
    steps:
      - name: Ask whether the sender has write access
        id: sender
        env:
          GH_TOKEN: ${{ github.token }}
          SENDER: ${{ github.event.sender.login }}
        run: |
          case "$(gh api "repos/$GITHUB_REPOSITORY/collaborators/$SENDER/permission" --jq .permission)" in
            admin | write) echo "trusted=yes" >> "$GITHUB_OUTPUT" ;;
            *) echo "Nothing is done until someone with write access labels the issue: apply" ;;
          esac
      - uses: actions/checkout@v6
        if: steps.sender.outputs.trusted
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        if: steps.sender.outputs.trusted
        with:
          python-version: "3.11"
      - name: Install easplan
        if: steps.sender.outputs.trusted
        run: python -m pip install --quiet --requirement .github/requirements.txt
      # The body is as it was when the issue was opened or labelled, and is only ever data.
      - name: Apply the proposal
        if: steps.sender.outputs.trusted
        env:
          BODY: ${{ github.event.issue.body }}
        run: |
          mkdir -p "${found:=$RUNNER_TEMP/proposal}"
          printf '%s\n' "$BODY" > "$RUNNER_TEMP/issue.md"
          if easplan apply plans "$RUNNER_TEMP/issue.md" --format markdown > "$found/review.md" 2> "$found/said.txt"; then
            git add plans
          fi
          git diff --cached --binary > "$found/change.patch"
      - uses: actions/upload-artifact@v6
        if: steps.sender.outputs.trusted
        with:
          name: proposal
          path: ${{ runner.temp }}/proposal
          retention-days: 1

  # The only job that may write, and it runs nothing that was installed.
  propose:
    name: Propose
    needs: apply
    if: needs.apply.outputs.trusted
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write # to push the branch
      pull-requests: write # to open or edit its pull request
      issues: write # to say why a proposal is refused
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          name: proposal
          path: ${{ runner.temp }}/proposal
      - name: Open the pull request, or say why not
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ github.event.issue.number }}
          TITLE: ${{ github.event.issue.title }}
        run: |
          found="$RUNNER_TEMP/proposal" branch="proposal-$NUMBER"
          if [ ! -s "$found/change.patch" ]; then
            # Indented, so that it is shown as text and mentions nobody.
            { printf 'No pull request is opened.\n\n'; head -c 20000 "$found/said.txt" | sed 's/^/    /'; } > "$found/body.md"
            gh issue comment "$NUMBER" --body-file "$found/body.md"
            exit 1
          fi
          git switch --force-create "$branch"
          git apply --index "$found/change.patch"
          folders=$(git -c core.quotePath=false diff --cached --no-renames --name-only | cut -d / -f 1,2 | sort -u)
          if [[ "$folders" != plans/* || ! -d "$folders" ]]; then
            echo "The change is not inside one plan's folder." >&2
            exit 1
          fi
          git -c user.name="github-actions[bot]" -c user.email="41898282+github-actions[bot]@users.noreply.github.com" \
            commit --message "$TITLE"
          gh auth setup-git
          git push --force origin "$branch"
          { printf 'Closes #%s. Choose **Approve workflows to run**, below, to start the review.\n\n' "$NUMBER"; cat "$found/review.md"; } > "$found/body.md"
          if [ -n "$(gh pr list --head "$branch" --json number --jq '.[].number')" ]; then
            gh pr edit "$branch" --body-file "$found/body.md"
          else
            gh pr create --head "$branch" --title "$TITLE" --body-file "$found/body.md"
          fi
