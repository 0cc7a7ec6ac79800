name: Publish the book

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
          cache: pip
          cache-dependency-path: requirements-lock.txt
      - id: pages
        uses: actions/configure-pages@v6
      - name: Build the site, with its PDF and zip
        env:
          BRIDGELAB_SITE_URL: ${{ steps.pages.outputs.base_url }}
        run: |
          python run.py pdf
          python run.py zip
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _build/html
          include-hidden-files: true
      - id: deploy
        uses: actions/deploy-pages@v5
