#!/usr/bin/env bash
# Installs Stayline outside the checkout, and checks that it serves. With no argument it installs
# the tarball of `npm pack`; otherwise what is named, such as "git+file://$PWD".
set -euo pipefail

work=$(mktemp -d)
trap 'kill "${server:-}" 2>/dev/null || true; rm -rf "$work"' EXIT
package=${1:-"$work/$(npm pack --silent --pack-destination "$work" | tail -1)"}

cd "$work"
npm init -y >/dev/null
npm install --no-audit --no-fund "$package"

env -u DATABASE_URL node_modules/.bin/stayline serve --port 0 --data data --json >started &
server=$!
for _ in $(seq 100); do [ -s started ] && break || sleep 0.3; done

node --input-type=module -e "
  import assert from 'node:assert/strict';
  import { readFileSync } from 'node:fs';
  const { url } = JSON.parse(readFileSync('started', 'utf8'));
  const page = await (await fetch(url)).text();
  const [script] = page.match(/\/_app\/[^\"]+\.js/);
  for (const path of ['/api/health', '/history', '/service-worker.js', script]) {
    assert.equal((await fetch(url + path)).status, 200, path);
  }
"
node_modules/.bin/stayline codes open-ises --json >/dev/null
echo 'The installed package serves the app.'
