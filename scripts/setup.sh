#!/usr/bin/env bash
# Installs what is missing. Tools on the PATH are used as they are; the rest go into .tools/.
#   scripts/setup.sh site      what building the page needs
#   scripts/setup.sh test      what the checks and the tests in Chromium need besides
#   scripts/setup.sh browsers  Firefox and WebKit, with their drivers
#   scripts/setup.sh scram     the program that Open-PSA exports are checked against
set -euo pipefail
cd "$(dirname "$0")/.."
tools="$PWD/.tools"
export PATH="$tools/bin:$tools/rust/bin:$PATH"
mkdir -p "$tools/bin"

have() { command -v "$1" >/dev/null 2>&1; }
say() { printf 'setup: %s\n' "$*" >&2; }
fail() {
  say "$*"
  exit 1
}

# usage: conda FOLDER PACKAGE...   Prebuilt tools take seconds where building them takes minutes.
conda() { have micromamba && micromamba create --yes --quiet --prefix "$tools/$1" --channel conda-forge "${@:2}" >&2; }

# usage: conda_tool COMMAND PACKAGE
conda_tool() { have "$1" || { conda "$1" "$2" && ln -sf "$tools/$1/bin/$1" "$tools/bin/$1"; }; }

# usage: debian PACKAGE...   Only as root: set-up never asks for a password.
debian() {
  [ "$(id -u)" = 0 ] && have apt-get && apt-get update -qq >&2 &&
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >&2
}

# usage: build_tool CRATE VERSION [FLAG...]
build_tool() {
  say "building $1 $2, which takes a few minutes the first time"
  cargo install "$1" --version "$2" --root "$tools" --debug --force "${@:3}"
}

wasm_target() {
  [ -d "$(rustc --print sysroot)/lib/rustlib/wasm32-unknown-unknown" ] && return
  say "adding Rust's WebAssembly target"
  have rustup && rustup target add wasm32-unknown-unknown && return
  conda rust rust=1.96.0 rust-std-wasm32-unknown-unknown=1.96.0 && hash -r && return
  fail "Rust's wasm32-unknown-unknown target is missing. Install it with rustup, or your system's package for it."
}

site_tools() {
  have cargo || fail "Rust is missing. Install it from https://rustup.rs and run this again."
  have cc || debian build-essential || fail "A C linker is missing. Install the system package build-essential (or gcc)."
  wasm_target
  conda_tool trunk trunk=0.21.14 || build_tool trunk 0.21.14 --locked
  # The command must be the same version as the library.
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  [ "$(wasm-bindgen --version 2>/dev/null)" = "wasm-bindgen $version" ] ||
    build_tool wasm-bindgen-cli "$version" --bin wasm-bindgen
  # Trunk builds offline, so the crates must be here first.
  cargo fetch --locked --quiet
}

node_is_recent() { have npm && node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)'; }

browser_tools() {
  if ! node_is_recent; then
    if conda node 'nodejs>=22'; then
      ln -sf "$tools"/node/bin/{node,npm,npx} "$tools/bin/"
    else
      debian nodejs npm || true
    fi
    hash -r
    node_is_recent || fail "Node.js 20 or later is missing. Install the system packages nodejs and npm."
  fi
  [ node_modules/.package-lock.json -nt package-lock.json ] || npm ci
  node scripts/chromium.js >/dev/null || debian chromium fonts-liberation ||
    PLAYWRIGHT_BROWSERS_PATH="$tools/browsers" npx playwright install --no-shell chromium ||
    fail "Chromium is missing. Install the system package chromium, or set CHROMIUM to a Chromium or Chrome program."
}

# usage: untested BROWSER CURE   Only CI insists on every browser.
untested() {
  [ -z "${CI:-}" ] || fail "$1 is missing. $2"
  say "$1 is missing, so Bruma will NOT be tested in it. $2"
}

other_browsers() {
  { have firefox-esr || have firefox || debian firefox-esr; } && conda_tool geckodriver geckodriver ||
    untested Firefox "Install Firefox, and put geckodriver on the PATH."
  { have WebKitWebDriver && have xvfb-run; } || debian webkit2gtk-driver xvfb xauth dbus-x11 ||
    untested WebKit "Install the Linux packages webkit2gtk-driver, xvfb, xauth and dbus-x11."
}

test_tools() {
  cargo fmt --version >/dev/null 2>&1 || rustup component add rustfmt || fail "rustfmt is missing. Install it."
  cargo clippy --version >/dev/null 2>&1 || rustup component add clippy || fail "clippy is missing. Install it."
  conda_tool actionlint actionlint || true
  browser_tools
}

case "${1:-}" in
  site) site_tools ;;
  test) test_tools ;;
  browsers) other_browsers ;;
  scram) have scram || debian scram || fail "SCRAM is missing. Install the system package scram." ;;
  *) fail "usage: scripts/setup.sh site|test|browsers|scram" ;;
esac
