#!/usr/bin/env bash
# Builds the Gradescope image: installs Node where it is missing or too old, then works out the test cases.
set -euo pipefail
root="${MOTIF_AUTOGRADER_ROOT:-/autograder}"
export PATH="$root/node/bin:$PATH"
export MOTIF_CACHE_DIR="$root/cache"

recent='const [major, minor] = process.versions.node.split(".").map(Number); process.exit(major * 100 + minor >= 2019 ? 0 : 1)'
if ! node -e "$recent" 2>/dev/null; then
  # Ubuntu 22.04's own package is Node 12.
  if ! command -v curl >/dev/null; then
    apt-get update
    apt-get install -y --no-install-recommends ca-certificates curl
  fi
  case "$(uname -m)" in
    aarch64 | arm64) platform=linux-arm64 ;;
    *) platform=linux-x64 ;;
  esac
  releases=https://nodejs.org/dist/latest-v22.x
  mkdir -p "$root/node"
  cd "$root/node"
  curl -fsSL --retry 3 "$releases/SHASUMS256.txt" | grep -- "-$platform\.tar\.gz\$" >checksum
  archive="$(awk '{ print $2 }' checksum)"
  curl -fsSL --retry 3 "$releases/$archive" >"$archive"
  sha256sum --check checksum
  tar -xzf "$archive" --strip-components=1
  rm "$archive" checksum
  hash -r
fi

cd "$root/source/course"
node "$root/source/motif/dist/motif.js" export gradescope-run "$root" --prepare
