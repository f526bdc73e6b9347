# UNTESTED: this has not been run on GitHub.
# Publishes the course with GitHub Pages. Copy it to .github/workflows/ in your fork, and in the repository's
# Settings, under Pages, choose "GitHub Actions" as the source. For a course of your own, add its folder after `site`.
name: Publish the course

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
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: python run.py site -o rcteach-site
      - uses: actions/upload-pages-artifact@v3
        with:
          path: rcteach-site
      - id: deploy
        uses: actions/deploy-pages@v4
