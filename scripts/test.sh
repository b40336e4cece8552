#!/usr/bin/env bash
# Installs whatever is missing, then runs every check and every test. Arguments go to vitest.
set -euo pipefail
cd "$(dirname "$0")/.."

DEBIAN_PACKAGES=(
  xvfb xauth libgl1-mesa-dri fonts-dejavu-core poppler-utils
  # headless-gl compiles against these.
  g++ make python3 pkg-config libxi-dev libglu1-mesa-dev libglew-dev libx11-dev libxext-dev
)

has_chromium() {
  [ -n "${CHROMIUM_PATH:-}" ] || [ -n "$(type -P chromium chromium-browser google-chrome google-chrome-stable)" ]
}

install_system_packages() {
  if ! command -v apt-get >/dev/null; then
    echo "The tests need Chromium (on PATH, or named by CHROMIUM_PATH) and a C++ compiler."
    echo "On Linux they also need what Debian calls: ${DEBIAN_PACKAGES[*]}"
    return
  fi
  local package missing=() sudo=()
  for package in "${DEBIAN_PACKAGES[@]}"; do
    [ "$(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | head -1)" = installed ] || missing+=("$package")
  done
  has_chromium || missing+=(chromium)
  [ ${#missing[@]} -gt 0 ] || return 0

  if [ "$(id -u)" != 0 ]; then
    if ! command -v sudo >/dev/null; then
      echo "Run this as root, then try again: apt-get install ${missing[*]}" >&2
      exit 1
    fi
    sudo=(sudo)
  fi
  echo "Installing ${missing[*]}"
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# A failed step does not stop the later ones, so that one run shows every fault.
step() {
  local name=$1 start=$SECONDS
  shift
  printf '\n== %s\n' "$name"
  "$@" || printf ' %s' "$name" >>"$scratch/failed"
  printf '== %s took %d s\n' "$name" $((SECONDS - start))
}

scripts() {
  for script in "$@"; do step "$script" npm run --silent "$script"; done
}

install_system_packages
node scripts/install.js --native

# Each check uses one core, so they run in two lanes.
scripts lint format:check >"$scratch/log" 2>&1 &
scripts typecheck imports build check:types check:api size
wait
cat "$scratch/log"
step tests npx vitest run "$@"

if [ -e "$scratch/failed" ]; then
  echo "Failed:$(cat "$scratch/failed")" >&2
  exit 1
fi
