name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write
  pages: read

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      GH_TOKEN: ${{ github.token }}
    steps:
      - uses: actions/checkout@v7
      - name: Check the tag against the package's version
        run: |
          version=v$(jq -r .version package.json)
          [ "$GITHUB_REF_NAME" = "$version" ] || { echo "The package is $version." && exit 1; }
      - uses: emscripten-core/setup-emsdk@v16
        with:
          version: 4.0.9
      - name: Build the page and the npm tarball
        run: |
          # The page's "?" leads to the published manual, if there is one.
          address=$(gh api "repos/$GITHUB_REPOSITORY/pages" --jq .html_url) || address=
          FAULTWALK_SITE_URL=$address npm pack
          cp dist/index.html faultwalk.html
      - name: Attach them to the release
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber faultwalk.html faultwalk-*.tgz
