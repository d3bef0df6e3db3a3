# shellcheck shell=bash
# Finds or installs what a build needs. Sourced, from the top folder, by the other scripts.
# It keeps to Bash 3.2, which is what a Mac has.

has() { command -v "$1" >/dev/null; }

cores() { getconf _NPROCESSORS_ONLN; }

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/faultwalk

# CMake's lists cannot hold a path with ";" or a lone bracket, so it gets a link with a plain name.
if [[ $PWD == *[][\;]* ]]; then
  plain=$CACHE/checkout-$(pwd | cksum | tr -d ' ')
  mkdir -p "$CACHE" && ln -sfn "$PWD" "$plain" && cd "$plain" || exit 1
fi

# CMake splits this list at ";" as its own variable, but only at ":" in the environment.
[ -z "${CMAKE_PREFIX_PATH:-}" ] || export CMAKE_PREFIX_PATH=${CMAKE_PREFIX_PATH//;/:}

# A test is a command's name (or several, with |), a file's path, or <a/header.h>.
is_present() {
  local name prefixes
  case "$1" in
    /*) [ -e "$1" ] ;;
    \<*)
      IFS=: read -ra prefixes <<<"${CMAKE_PREFIX_PATH:-/usr}:/usr:/usr/local:/opt/homebrew"
      for name in "${prefixes[@]}"; do
        [ -e "$name/include/${1:1:${#1}-2}" ] && return 0
      done
      return 1
      ;;
    *)
      for name in ${1//|/ }; do has "$name" && return 0; done
      return 1
      ;;
  esac
}

# want TEST=PACKAGE...: where there is apt, installs the package of each failed test if it can.
want() {
  local pair package missing=() offered=()
  for pair in "$@"; do is_present "${pair%=*}" || missing+=("${pair##*=}"); done
  if [ ${#missing[@]} -eq 0 ] || ! has apt-get || { [ "$(id -u)" != 0 ] && ! has sudo; }; then
    return 0
  fi
  echo "Installing with apt-get: ${missing[*]}"
  # One source that is out of reach fails the update, though the others may have all that we need.
  as_root apt-get update -qq || true
  for package in "${missing[@]}"; do
    apt-get install --simulate -qq "$package" >/dev/null 2>&1 && offered+=("$package")
  done
  [ ${#offered[@]} -eq 0 ] || as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${offered[@]}" >/dev/null || true
}

how_to_get_emscripten() {
  cat <<'EOF'

These lines install Emscripten, with Node and npm. Repeat the last one in each new terminal.

  git clone https://github.com/emscripten-core/emsdk.git ~/emsdk
  ~/emsdk/emsdk install 4.0.9
  ~/emsdk/emsdk activate 4.0.9
  source ~/emsdk/emsdk_env.sh && export PATH="$PATH:$(dirname "$EMSDK_NODE")"
EOF
}

# need TEST=PACKAGE...: as `want`, but ends the script, naming what is still missing.
need() {
  local pair tests=() packages=()
  want "$@"
  for pair in "$@"; do
    is_present "${pair%=*}" && continue
    tests+=("${pair%=*}")
    packages+=("${pair##*=}")
  done
  [ ${#tests[@]} -eq 0 ] && return 0
  echo "Missing: ${tests[*]}" >&2
  echo "Install them and run this again. Debian's packages are: ${packages[*]}" >&2
  [[ " ${tests[*]} " != *" emcc "* ]] || how_to_get_emscripten >&2
  exit 1
}

# need_npm FOLDER: installs its locked packages, unless that very lock is installed.
need_npm() {
  local installed="$1/node_modules/.installed-lock.json"
  need node=nodejs npm=npm
  cmp -s "$1/package-lock.json" "$installed" && return 0
  if ! node -e 'process.exit(parseInt(process.versions.node) < 18 ? 1 : 0)'; then
    echo "This needs Node 18 or later, and the node on the PATH is $(node --version)." >&2
    exit 1
  fi
  echo "Installing the npm packages of $1/"
  # Under `npm pack` or `npm install`, the settings of that command would apply here too.
  (cd "$1" && npm ci --include=dev --global=false --dry-run=false --no-audit --no-fund \
    --loglevel=error)
  cp "$1/package-lock.json" "$installed"
}

need_chromium() {
  [ -z "${CHROMIUM:-}" ] || return 0
  # This build has no windows to set up, and opens a page in a third of the time.
  want chromium-headless-shell=chromium-headless-shell
  need 'chromium-headless-shell|chromium|chromium-browser|google-chrome=chromium'
}

# conda_forge NAME=VERSION: prints the folder of that package, which micromamba installs once.
conda_forge() {
  local prefix="$CACHE/${1/=/-}"
  if [ ! -e "$prefix/.installed" ]; then
    rm -rf "$prefix"
    micromamba create --quiet --yes --prefix "$prefix" --override-channels -c conda-forge "$1" >&2 ||
      return 1
    touch "$prefix/.installed"
  fi
  echo "$prefix"
}

# Downloads Debian's source package of the pinned Dear ImGui release into the folder $1, with an
# apt state of its own, so that the system's is left alone.
fetch_imgui_from_debian() (
  archive=imgui_1.90.1+ds.orig.tar.xz
  sha256=ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c
  mirror=$(apt-get update --print-uris | sed -n "s|^'\(.*/debian\)/dists/.*|\1|p" | head -n 1)
  [ -n "$mirror" ] && state=$(mktemp -d) || exit 1
  trap 'rm -rf "$state"' EXIT
  mkdir -p "$state/lists/partial" "$state/parts" "$state/imgui" "$(dirname "$1")"
  echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" \
    >"$state/sources.list"
  apt=(apt-get -qq -o "Dir::Etc::SourceList=$state/sources.list"
    -o "Dir::Etc::SourceParts=$state/parts" -o "Dir::State::Lists=$state/lists"
    -o "Dir::Cache=$state" -o "APT::Sandbox::User=$(id -un)")
  cd "$state" && "${apt[@]}" update && "${apt[@]}" source --download-only imgui >/dev/null &&
    echo "$sha256  $archive" | sha256sum --check --quiet &&
    tar -xf "$archive" -C imgui --strip-components=1 && mv imgui "$1"
)

# Sets FAULTWALK_IMGUI_DIR where a copy is at hand. Left empty, CMake fetches the same release.
need_imgui() {
  local copy="$PWD/build/deps/imgui"
  FAULTWALK_IMGUI_DIR=${FAULTWALK_IMGUI_DIR:-}
  [ -n "$FAULTWALK_IMGUI_DIR" ] && return 0
  if [ ! -d "$copy" ] && ! is_configured build/wasm && has apt-get &&
    grep -qs '^ID=debian$' /etc/os-release; then
    echo "Fetching Dear ImGui 1.90.1"
    fetch_imgui_from_debian "$copy" || echo "Debian's copy is out of reach; trying upstream." >&2
  fi
  [ ! -d "$copy" ] || FAULTWALK_IMGUI_DIR=$copy
}

is_configured() { [ -f "$1/configured-by" ]; }

# configure TREE COMPILER COMMAND...: runs the CMake command, unless TREE was last configured just
# so. CMake's cache cannot follow another compiler or a moved checkout, so it starts afresh.
configure() {
  local tree=$1 generator="Unix Makefiles" stamp
  has ninja && generator=Ninja
  stamp="$PWD $generator $(command -v "$2") $("$2" -dumpversion) ${CMAKE_PREFIX_PATH:-} ${*:3}"
  [ "$(cat "$tree/configured-by" 2>/dev/null)" = "$stamp" ] && return 0
  rm -rf "$tree"/{configured-by,CMakeCache.txt,CMakeFiles,_deps/*-subbuild/CMakeCache.txt}
  "${@:3}" -S "$PWD" -B "$PWD/$tree" -G "$generator" --log-level=NOTICE
  echo "$stamp" >"$tree/configured-by"
}

build() {
  cmake --build "$@" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(cores)}"
}

# The build does without these: CMake fetches the libraries, and has a make and an xz to fall back on.
ENGINE_WANTS=(ninja=ninja-build '<nlohmann/json.hpp>=nlohmann-json3-dev'
  '<rapidxml/rapidxml.hpp>=librapidxml-dev')

configure_native() {
  is_configured build/native || want "${ENGINE_WANTS[@]}" '<CLI/CLI.hpp>=libcli11-dev' \
    '<gtest/gtest.h>=libgtest-dev' '<gmock/gmock.h>=libgmock-dev' \
    '<rapidcheck.h>=librapidcheck-dev' '<benchmark/benchmark.h>=libbenchmark-dev'
  need 'c++=g++' cmake=cmake 'ninja|make=ninja-build'
  configure build/native c++ cmake -DFAULTWALK_WERROR=ON
}

configure_wasm() {
  is_configured build/wasm || want "${ENGINE_WANTS[@]}" xz=xz-utils
  need emcc=emscripten cmake=cmake 'ninja|make=ninja-build' node=nodejs npm=npm
  need_npm web
  need_imgui
  # Debian's Emscripten finds its JavaScript optimiser only there.
  [ -d /usr/share/nodejs ] && export NODE_PATH="/usr/share/nodejs${NODE_PATH:+:$NODE_PATH}"
  configure build/wasm emcc emcmake cmake "-DFAULTWALK_IMGUI_DIR=$FAULTWALK_IMGUI_DIR" \
    "-DFAULTWALK_LINK_FLAGS=${FAULTWALK_LINK_FLAGS:-}" \
    "-DFAULTWALK_SITE_URL=${FAULTWALK_SITE_URL:-}"
}

# Two files at a time: a browser's software renderer keeps several cores busy by itself.
node_tests() { node --test --test-reporter=spec --test-concurrency=2 "$@"; }
