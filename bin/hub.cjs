#!/bin/sh
':' /* sh runs the lines of this comment, and Node the line after it.
# Node cannot take a signal while a command keeps it busy. So the process that the caller knows
# is this shell, the warden, and Node is its child. See src/cli/warden/ for Node's side.

# These calls run no code of the user's. src/boot.ts has the same list.
case $0:${1-} in
  *[/]rofi:* | *[/]dmenu:* | *[/]wofi:* | *[/]fuzzel:*)
    # Lets the daemon show the menu while Node starts. See src/builtins/rofi/head-start.
    hub_menus=${XDG_RUNTIME_DIR-}/hub/menus
    if [ -p /dev/stdin ] && [ -O "$hub_menus" ] && [ -z "${SSH_TTY-}${ROFI_OUTSIDE-}" ]; then
      read -r hub_stat </proc/$$/stat &&
        printf '%s\000' $(($# + 2)) "$hub_stat" "$0" "$@" >"$hub_menus/$$" &&
        export HUB_MENU_NOTE="$hub_menus/$$"
    fi 2>/dev/null
    exec "${HUB_NODE:-node}" "$0" "$@"
    ;;
  *:start | *:stop | *:status | *:toggle | *:rofi | *:dmenu)
    exec "${HUB_NODE:-node}" "$0" "$@"
    ;;
esac

hub_node=${HUB_NODE:-node} hub_flag= hub_watcher=
# The process that is waiting to start the reaper, and the exit code if that kills Node.
hub_timer=none hub_code=137
# Set once Node has answered any signal, and once it has ended during a trap.
hub_heard= hub_gone=

# A fork here would hold up every run. But most shells make a pipe of a here-document, and Linux
# lets them write to it too. This is `$(ulimit -v)`, for src/system/address-limit.ts.
# The document's one line, a dot, is read first. If it were empty, bash would make no pipe.
hub_limit= hub_piped=
{
  ulimit -v >>/proc/self/fd/0 && read -r hub_dot && read -r hub_limit &&
    [ -p /proc/self/fd/0 ] && hub_piped=1
} 2>/dev/null <<EOF
.
EOF
[ "${hub_limit:-unlimited}" = unlimited ] || hub_flag=--disable-wasm-trap-handler
# Other shells get no watcher below, so setpriv has Linux kill Node with the warden. It learnt
# that in the release of util-linux that brought choom.
hub_tie=
[ -z "$hub_piped" ] && [ -x /usr/bin/choom ] && hub_tie='/usr/bin/setpriv --pdeathsig KILL'

# A background program gets no stdin unless it is handed one, by way of a free descriptor.
true 2>/dev/null 9<&0 || exec </dev/null
hub_fd=3
while [ -e /dev/fd/$hub_fd ]; do hub_fd=$((hub_fd + 1)); done
# dash can name none above 9.
[ $hub_fd -le 9 ] || [ -n "${BASH_VERSINFO-}" ] || ! command -v bash >/dev/null ||
  exec bash --posix "$0" "$@"
# See MARK_BASE in src/system/processes.ts. bash calls that limit -x, and dash -w.
hub_start='{ ulimit -S -x $((1000000000 + $$)) || ulimit -S -w $((1000000000 + $$)); } 2>/dev/null
  HUB_WARDEN=$$ exec $hub_tie "$hub_node" $hub_flag "$0" "$@"'
eval "{ { $hub_start; } <&$hub_fd $hub_fd<&- & } $hub_fd<&0"
hub_pid=$!
# bash would report each job that is killed, and `kill` each one that is gone.
exec 2>/dev/null

# If the warden is killed, its end of another such pipe closes, and a watcher kills Node.
if [ -n "$hub_piped" ]; then
  exec 9<<EOF
.
EOF
  exec 8>/proc/self/fd/9
  (
    trap '' TERM HUP USR1 USR2
    # bash would end a `read` after that many seconds.
    unset TMOUT
    read -r _ && read -r _ || kill -s KILL "$hub_pid"
  ) <&9 8>&- >/dev/null 2>&1 &
  hub_watcher=$!
fi

# The terminal signals Node too, and Node answers with URG. Only silence makes the warden act.
hub_stop() {
  hub_woken=1 hub_code=$2
  kill -0 "$hub_timer" && return
  (
    trap '' TERM HUP
    command -p sleep 0.05
    kill -s "$1" "$hub_pid" && command -p sleep 0.4 &&
      HUB_WARDEN=$$ exec "$hub_node" "$0" --role=reaper "$hub_pid" "$2"
  ) >/dev/null 2>&1 8>&- &
  hub_timer=$!
  # hub_answered is set by an answer that came before there was a timer to stop.
  [ -z "$hub_answered" ] || hub_relax
}
hub_relax() {
  hub_woken=1
  kill -s KILL "$hub_timer" || hub_answered=1
  hub_timer=none
}
trap 'hub_stop INT 130' INT
trap 'hub_stop TERM 143' TERM
trap 'hub_stop HUP 129' HUP
trap 'hub_heard=1; hub_relax' URG
# From the reaper, which has ended a run that was past its deadline.
trap 'hub_woken=1 hub_code=124' ALRM
trap 'hub_woken=1 hub_code=0' VTALRM
trap 'hub_woken=1; kill -s USR1 $hub_pid' USR1
trap 'hub_woken=1; kill -s USR2 $hub_pid' USR2

# A trap ends `wait` early, and sets hub_woken. If Node is gone by then, the status may have been
# its own, and a second `wait` gives 127 for a status that has been collected.
while :; do
  hub_woken= hub_answered=
  wait "$hub_pid"
  hub_last=$?
  [ "$hub_last$hub_gone" = 127gone ] || hub_status=$hub_last
  [ -n "$hub_woken" ] || break
  kill -0 "$hub_pid" || hub_gone=gone
done
hub_relax
[ -z "$hub_watcher" ] || { echo >&8; wait "$hub_watcher"; }
[ "$hub_status" = 137 ] && exit "$hub_code"
# Node ended on a signal that it never answered, so its programs and its record are left.
case $hub_status$hub_heard in 129 | 143) hub_code=$hub_status hub_answered= ;; esac
[ -n "$hub_answered" ] ||
  HUB_WARDEN=$$ "$hub_node" "$0" --role=reaper "$hub_pid" "$hub_code" >/dev/null 2>&1
exit "$hub_status"
*/
// This is `require('../dist/boot.cjs')`, less the search for this package's manifest.
const dist = require('node:path').join(__dirname, '../dist');
const filename = `${dist}/boot.cjs`;
const code = require('node:fs').readFileSync(filename, 'utf8');
const boot = require('node:vm').compileFunction(code, ['module', 'require', '__dirname'], { filename });
boot(module, require, dist);
require.cache[filename] = module;
module.exports.start((url) => import(url));
