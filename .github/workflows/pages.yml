name: Publish

# Never add a schedule here: see renew.yml.
on:
  push:
    branches: [main]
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
          python-version: "3.11"
      - name: Install easplan
        run: python -m pip install --quiet --requirement .github/requirements.txt
      - name: Fetch Python for the site's tools
        run: easplan fetch-runtime
      - name: Build the site
        run: easplan build --audience public --out build/site
      - uses: actions/upload-pages-artifact@v5
        with:
          path: build/site

  deploy:
    name: Publish to Pages
    needs: build
    if: ${{ vars.SITE_REPOSITORY == '' }}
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
        uses: actions/deploy-pages@v5

  # On GitHub's free plan a private repository has no Pages. The site then goes to a public one that holds nothing else.
  copy:
    name: Copy to the site's repository
    needs: build
    if: ${{ vars.SITE_REPOSITORY != '' }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: github-pages
      - name: Replace its gh-pages branch
        env:
          GH_TOKEN: ${{ secrets.SITE_TOKEN }} # zizmor: ignore[secrets-outside-env] such a repository has no environments
          SITE_REPOSITORY: ${{ vars.SITE_REPOSITORY }}
        run: |
          mkdir site
          cd site
          tar --extract --file ../artifact.tar
          touch .nojekyll
          git init --quiet --initial-branch gh-pages
          git add --all
          git -c user.name=easplan -c user.email= commit --quiet --message "Publish the site"
          gh auth setup-git
          git push --force "$GITHUB_SERVER_URL/$SITE_REPOSITORY.git" gh-pages
