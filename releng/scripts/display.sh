# shellcheck shell=sh
# Sourced by ./check. The workbench's tests need a virtual display, GTK and a font.

missing_display_packages() {
  command -v xvfb-run >/dev/null || printf ' xvfb'
  command -v xauth >/dev/null || printf ' xauth'
  PATH="$PATH:/sbin:/usr/sbin" ldconfig -p | grep -q 'libgtk-3\.so\.0' || printf ' libgtk-3-0'
  [ -n "$(fc-list 2>/dev/null)" ] || printf ' fontconfig fonts-dejavu-core'
}

install_display() {
  packages=$(missing_display_packages)
  [ -n "$packages" ] || return 0
  as_root=
  [ "$(id -u)" = 0 ] || as_root='sudo -n'
  if command -v apt-get >/dev/null && $as_root true 2>/dev/null; then
    echo "Installing$packages" >&2
    $as_root apt-get update -qq || true
    # shellcheck disable=SC2086 # a list of package names
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $packages >&2 || true
    packages=$(missing_display_packages)
  fi
  [ -z "$packages" ] || fail "the tests need these packages (Debian's names):$packages."
}
