name: Publish

on:
  push:
    branches: [main]
  schedule:
    - cron: "17 9 1 * *" # pages show the next monthly tests, so they are renewed each month
  workflow_dispatch:

permissions: {}

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    name: Build the public edition
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # the record of change needs the whole history
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Install easplan
        id: install
        run: python -m pip install --quiet --requirement .github/requirements.txt
      - name: Build the site
        run: easplan build --audience public --out build/site
      - uses: actions/upload-pages-artifact@v4
        with:
          path: build/site

  deploy:
    name: Publish to Pages
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write # to publish
      id-token: write # to prove to Pages that this workflow made the site
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
