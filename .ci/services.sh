# The browsers and the PostgreSQL server that .ci/run tests against.

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo -n "$@"; fi; }

# PostgreSQL refuses to run as root.
as_database_owner() { if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi; }

postgres_bin() { find /usr/lib/postgresql -name initdb -printf '%h\n' 2>/dev/null | sort -V | tail -1; }

install_system_packages() {
  local missing=()
  [ -n "${CHROME_PATH:-}" ] || command -v chromium-headless-shell >/dev/null || missing+=(chromium-headless-shell)
  [ -n "${FIREFOX_PATH:-}" ] || command -v firefox-esr firefox >/dev/null || missing+=(firefox-esr)
  [ -n "${DATABASE_URL:-}$(postgres_bin)" ] || missing+=(postgresql)
  [ ${#missing[@]} = 0 ] && return
  as_root apt-get update -qq &&
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" >/dev/null
}

cluster=

start_postgres() {
  [ -n "${DATABASE_URL:-}" ] && return
  local port
  port=$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(s.address().port); s.close() })")
  cluster=$(as_database_owner mktemp -d -p /tmp) &&
    as_database_owner "$(postgres_bin)/initdb" -D "$cluster" -U winnow -A trust -E UTF8 --locale=C.UTF-8 --no-sync >/dev/null &&
    as_database_owner "$(postgres_bin)/pg_ctl" -D "$cluster" -l "$cluster/log" -s -w -o "-h 127.0.0.1 -p $port -k $cluster" start &&
    export DATABASE_URL="postgres://winnow@127.0.0.1:$port/postgres"
}

stop_postgres() {
  [ -n "$cluster" ] || return 0
  as_database_owner "$(postgres_bin)/pg_ctl" -D "$cluster" -s -m immediate stop
  as_database_owner rm -rf "$cluster"
}
