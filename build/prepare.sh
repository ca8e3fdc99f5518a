#!/bin/sh
# npm's `prepare`: builds after an install in a clone, and before a pack or an install from git.
set -e

# For a global install from git, npm runs `npm install` in its clone and lets `--global` leak
# into that. So the clone gets no dependencies, and a link to it replaces the folder into which
# the outer npm was unpacking them. Both are put right here.
install_here() {
  npm ci --global=false --location=project --prefix "$PWD" --no-audit --no-fund --loglevel=error "$@" >&2
}

if [ ! -x node_modules/.bin/tsx ]; then
  target=${npm_config_global_prefix-}/lib/node_modules/defcom-hub
  if [ -n "${_PACOTE_NO_PREPARE_-}" ] && [ -L "$target" ]; then
    rm "$target"
    mkdir -p "$target"
    install_here --include=dev --ignore-scripts
    cp package.json package-lock.json "$target"
    (cd "$target" && unset npm_config_include && install_here --omit=dev --ignore-scripts)
    rm "$target/package-lock.json"
  else
    install_here --include=dev
  fi
fi
node_modules/.bin/tsx build/build.ts --if-stale
