name: Plan review

on:
  pull_request:

permissions: {}

concurrency:
  group: review-${{ github.event.pull_request.number }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  review:
    name: Review
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
    outputs:
      review: ${{ steps.hand-over.outputs.review }}
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # the record of change needs the whole history
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Install easplan
        id: install
        run: python -m pip install --quiet --requirement .github/requirements.txt
      # What is checked out is the pull request as merged, so its first parent is the base branch.
      - name: Check the plans
        run: easplan check --format github --base HEAD^1
      - name: Compare the plans, and apply the gate
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        run: easplan diff HEAD^1 --gate --format markdown | tee "$RUNNER_TEMP/review.md" >> "$GITHUB_STEP_SUMMARY"
      # As an output, since no artifact can be stored once the account's storage is full.
      - name: Hand the review to the comment
        id: hand-over
        if: ${{ !cancelled() }}
        run: |
          touch "$RUNNER_TEMP/review.md"
          echo "review=$(gzip < "$RUNNER_TEMP/review.md" | base64 | tr -d '\n')" >> "$GITHUB_OUTPUT"
      - name: Build the site
        run: easplan build --audience public --out build/site
      # Not the whole site: a few pushes would fill a free account's storage, which publishing needs too.
      - name: Keep the printed plans for reviewers
        continue-on-error: true
        uses: actions/upload-artifact@v6
        with:
          name: printed-plans
          path: build/site/plans/*/plan.pdf
          retention-days: 5

  # The only job that may write, and it runs none of the pull request's code. A fork's token cannot comment,
  # so for a fork the review is in the other job's summary alone.
  comment:
    name: Comment
    needs: review
    if: ${{ !cancelled() && github.event.pull_request.head.repo.full_name == github.repository }}
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      pull-requests: write # to post and edit the one comment
    steps:
      - name: Post or edit the comment
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ github.event.pull_request.number }}
          REVIEW: ${{ needs.review.outputs.review }}
        run: |
          # With no review, the comment must say so, or an older one would stand.
          if [ -n "$REVIEW" ]; then base64 --decode <<< "$REVIEW" | gunzip > review.md; fi
          issues="repos/$GITHUB_REPOSITORY/issues"
          ours='.[] | select(.user.login == "github-actions[bot]" and (.body | startswith("<!-- easplan-review -->"))) | .id'
          id=$(gh api --paginate "$issues/$NUMBER/comments" --jq "$ours" | sed -n 1p)
          if [ ! -s review.md ]; then
            log="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/actions/runs/$GITHUB_RUN_ID"
            printf '<!-- easplan-review -->\n\n**The latest change could not be reviewed.** See [the log](%s).\n' "$log" > review.md
          fi
          if [ -n "$id" ]; then
            gh api --silent --method PATCH "$issues/comments/$id" --field body=@review.md
          else
            gh api --silent --method POST "$issues/$NUMBER/comments" --field body=@review.md
          fi
