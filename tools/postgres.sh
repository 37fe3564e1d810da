#!/usr/bin/env bash
# Starts or stops a throwaway PostgreSQL on this machine, installing Debian's if there is none.
# "start" prints its address. It listens on a Unix socket only.
set -euo pipefail

home="${TMPDIR:-/tmp}/stayline-postgres-$(pwd | cksum | cut -d' ' -f1)"

programs() { ls -d /usr/lib/postgresql/*/bin/initdb 2>/dev/null | sort -V | tail -1 | xargs -r dirname; }

# PostgreSQL refuses to run as root.
as_owner() { if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi; }

stop() {
  if [ -f "$home/data/postmaster.pid" ]; then
    as_owner "$(programs)/pg_ctl" -D "$home/data" -m immediate stop >&2 || true
  fi
  rm -rf "$home"
}

start() {
  if [ -z "$(programs)" ]; then
    sudo=$([ "$(id -u)" = 0 ] || echo sudo)
    $sudo apt-get update -qq >&2
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq postgresql >&2
  fi
  stop
  mkdir -m 700 "$home"
  if [ "$(id -u)" = 0 ]; then chown postgres "$home"; fi
  as_owner "$(programs)/initdb" -D "$home/data" -U stayline -A trust -E UTF8 --locale=C >&2
  as_owner "$(programs)/pg_ctl" -D "$home/data" -l "$home/log" -o "-k $home -c listen_addresses=" -w start >&2
  echo "postgresql://stayline@localhost/postgres?host=$home"
}

case "${1:-}" in
  start | stop) "$1" ;;
  *) echo "usage: $0 start|stop" >&2 && exit 2 ;;
esac
