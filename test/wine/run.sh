#!/usr/bin/env bash
# Builds Glulab and runs the README's lines on Windows' own Node, in Wine's cmd, with umlauts and spaces in every path.
# Arguments go to Vitest; `test/` selects every unit test, which takes long under Wine.
# Needs an installed checkout, micromamba, and Debian's wine, wine64 and binutils on x64.
set -euo pipefail
cd "$(dirname "$0")/../.."
# From conda-forge, with its npm 10. Node 24 crashes under Wine 8.
node=nodejs=22.22.2
command -v micromamba >/dev/null || { echo "$0 needs micromamba on the PATH, to fetch Node for Windows." >&2 && exit 1; }
# By default, the tests that depend most on the system. Vitest finds these words anywhere in a file's path.
[ $# -gt 0 ] || set -- machines/ files.test shards format-1 preferences

work=$(mktemp -d)
export WINEPREFIX=$work/wine WINEDEBUG=-all LC_ALL=C.UTF-8 NO_COLOR=1 GLULAB_UNDER_WINE=1
# No downloads of Mono and Gecko, no entries in the desktop's menu, no windows.
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe='
unset DISPLAY WAYLAND_DISPLAY
trap 'wineserver --kill || true; rm -rf "$work"' EXIT

# Node's standard streams must be files here.
windows() {
  local status=0
  timeout 1800 wine "$@" </dev/null >"$work/log" 2>&1 || status=$?
  grep -vE 'wine32|multiarch' "$work/log" || true
  return $status
}
unpack() { mkdir -p "$2" && tar xf "$work/$(cd "$work" && npm pack --silent --prefer-offline "$1")" -C "$2" --strip-components=1; }

windows winecfg -v win10 >/dev/null
drive=$WINEPREFIX/drive_c
# Wine 8 lacks the library from which the bundler takes random bytes. This one forwards to an older function.
printf 'EXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >"$work/forward.def"
ld -m i386pep --shared -e 0 -o "$drive/windows/system32/bcryptprimitives.dll" "$work/forward.def"
micromamba create --yes --quiet --prefix "$work/nodejs" --platform win-64 --override-channels --channel conda-forge $node
mv "$work/nodejs" "$drive/Program Files"
cp test/wine/pipes.cjs "$drive"
mkdir "$drive/Temporäre Dateien" "$drive/Jörgs Prüfung"
for name in TEMP TMP; do
  windows reg add 'HKCU\Environment' /v $name /d 'C:\Temporäre Dateien' /f >/dev/null
done

tar c --anchored --exclude={./.git,./node_modules,./out,./dist,./src/core/mechanics/kernel/compiled} . |
  tar x -C "$drive/Jörgs Prüfung"
# The packages are this checkout's, with their binaries for Windows added: nothing inside Wine uses the network.
modules="$drive/Jörgs Prüfung/node_modules"
cp -al node_modules "$modules" 2>/dev/null || { rm -rf "$modules" && cp -a node_modules "$modules"; }
rm -rf "$modules"/{.bin,.cache,.vite,.vite-temp}
node -p "Object.entries(require('./package-lock.json').packages)
  .filter(([, { os, cpu }]) => os == 'win32' && cpu == 'x64')
  .map(([path, { version }]) => path.split('node_modules/').pop() + '@' + version + ' ' + path).join('\n')" |
  while read -r package path; do unpack "$package" "$modules/../$path"; done
mkdir "$modules/.bin"
printf '@node "%%~dp0..\\vitest\\vitest.mjs" %%*\r\n' >"$modules/.bin/vitest.cmd"
cd "$modules/.."
export WINEPATH='C:\Program Files\nodejs' NODE_OPTIONS='--require C:/pipes.cjs'
export npm_config_offline=true npm_config_update_notifier=false

line() {
  echo "== [${SECONDS}s] C:\\Jörgs Prüfung> $*"
  windows cmd /c "$@"
}
line node run.js build --quiet
test -f out/renderer/index.html
line node run.js glulab run resources/examples/reference-beam.json
grep -q 'done, 2000 beams' "$work/log"
line node run.js test --pool=threads "$@"
grep -qE 'Tests .*[0-9]+ passed' "$work/log"
