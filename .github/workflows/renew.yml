# Pages show the next monthly tests, so the site is published again each month.
# GitHub switches off a public repository's scheduled workflow after 60 quiet days, with all its other triggers.
# So the schedule has this file to itself, and a merge is published whatever becomes of it.
name: Renew the site

on:
  schedule:
    - cron: "17 9 1 * *"

permissions: {}

concurrency:
  group: renew

jobs:
  renew:
    name: Start Publish
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      actions: write # to start the other workflow
    steps:
      - name: Start Publish
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh workflow run pages.yml --repo "$GITHUB_REPOSITORY" --ref main
