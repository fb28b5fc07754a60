#!/usr/bin/env bash
# usage: package.sh OUTPUT.vsix   Tests the grammar and packs the extension. Needs npm.
set -euo pipefail
if [ $# -ne 1 ]; then
  echo "usage: $0 OUTPUT.vsix" >&2
  exit 2
fi
output=$(realpath -m -- "$1")
here=$(cd "$(dirname "$0")" && pwd)
root=$here/../../..

# A copy keeps node_modules out of the source tree.
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
cp "$here"/*.js "$here"/*.json "$here/README.md" "$root/LICENSE" "$copy"
cd "$copy"
npm install --ignore-scripts --no-audit --no-fund --loglevel=error >&2

NODE_PATH=$copy/node_modules node "$root/test/editors/Inputs/textmate.js" tiny.tmLanguage.json
printf '%s\n' package-lock.json '**/*.d.ts' >.vscodeignore
node_modules/.bin/vsce package --allow-missing-repository --out "$output" >&2
