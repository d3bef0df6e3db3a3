#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"

usage="Usage: ./build_wasm.sh [--serve [PORT]]

Builds the site in dist/: the playground, the manual, the lecture and the scripts. Where there is
apt it first installs what is missing; elsewhere it needs emcc, CMake and Node.
  --serve [PORT]        then serve dist/ on this machine only (default: 8000, or a free port)
In the environment:
  FAULTWALK_SITE_URL    the address at which dist/ will be published
  FAULTWALK_IMGUI_DIR   a local copy of Dear ImGui 1.90.1
  FAULTWALK_LINK_FLAGS  Emscripten's flags for linking: -O1 is quicker, and -Os gives a smaller page"

case "${1:-}" in
  "" | --serve) ;;
  -h | --help) echo "$usage" && exit 0 ;;
  *) printf 'Unknown option: %s\n%s\n' "$1" "$usage" >&2 && exit 2 ;;
esac

# shellcheck source=.ci/setup.sh
source .ci/setup.sh
configure_wasm
build build/wasm --target dist

if [ "${1:-}" = --serve ]; then
  cd web
  exec node_modules/.bin/tsx tools/serve.ts ../dist "${@:2}"
fi
