# `easplan build` adds the generated pages to site/ and runs MkDocs with these settings.
# A repository of plans needs only the keys that it changes. See site/manual/publishing.md.
site_name: EAS plans
site_description: Emergency Alert System plans, with each station's monitoring assignments, checklist and ENDEC presets
docs_dir: site
site_dir: build/mkdocs
use_directory_urls: false

theme:
  name: material
  font: false
  favicon: assets/icon.svg
  features: [navigation.sections]

# The finder does the searching. Material's own needs a script from a CDN to work without a server.
plugins: []
extra_css: [assets/site.css, assets/material.css]
extra_javascript: [assets/scrolling.js]
extra:
  generator: false

markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - pymdownx.highlight: {use_pygments: false}
  - pymdownx.superfences
  - toc: {toc_depth: 3}

exclude_docs: |
  /assets/images/favicon.png
  /assets/javascripts/lunr/
  /assets/javascripts/workers/
  *.map
not_in_nav: /plans/

nav:
  - Find a station: index.md
  - Manual: manual/index.md
  - For station engineers:
      - manual/stations.md
      - manual/presets.md
      - manual/reception.md
      - manual/tests-and-checklists.md
      - manual/activation.md
      - manual/audit.md
  - For committees:
      - manual/committees.md
      - manual/year.md
      - manual/plan-files.md
      - manual/checking.md
      - manual/licenses.md
      - manual/reach.md
      - manual/drills.md
      - manual/audit-network.md
      - manual/review.md
      - manual/publishing.md
      - manual/new-plans.md
  - Reference:
      - manual/format.md
      - manual/rules.md
      - manual/reference-data.md
  - For developers:
      - manual/developers.md
      - manual/performance.md
