# shellcheck shell=sh
# Sourced by ./graunt, ./check and ./package, which set $checkout. Defines how the product is built.

state="$checkout/.build"
maven_version=3.9.16

fail() {
  echo "graunt: $*" >&2
  exit 1
}

# Sets $maven to a Maven 3.9 or later, which Tycho needs. An older one fetches it through the
# user's own settings, from outside the checkout, where it would try to load Tycho itself.
find_maven() {
  maven="$state/apache-maven-$maven_version/bin/mvn"
  [ -x "$maven" ] && return
  command -v mvn >/dev/null || fail "building needs Maven: install it, and a JDK 17 or later."
  empty=$(mktemp -d)
  case $(cd "$empty" && mvn -B --version) in
    *"Apache Maven 3.9."* | *"Apache Maven 3."[1-9][0-9].*) maven=mvn ;;
    *)
      echo "Fetching Maven $maven_version" >&2
      (cd "$empty" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
        -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin" \
        -DoutputDirectory="$empty" -Dproject.basedir="$empty" >&2) ||
        fail "Maven $maven_version could not be fetched."
      mkdir -p "$state"
      mv "$empty/apache-maven-$maven_version" "$state/"
      ;;
  esac
  rm -rf "$empty"
}

# One build at a time. The lock is a link that names its owner, so a killed build's can be taken.
lock_build() {
  mkdir -p "$state"
  until ln -s $$ "$state/lock" 2>/dev/null; do
    [ -w "$state" ] || fail "the product needs building, but $checkout is read-only."
    owner=$(readlink "$state/lock") || continue
    if kill -0 "$owner" 2>/dev/null; then sleep 1; else rm -f "$state/lock"; fi
  done
  trap unlock_build EXIT
}

unlock_build() {
  rm -f "$state/lock"
  trap - EXIT
}

# Builds with the given command. The stamp is dated from the start, so an edit made meanwhile
# still counts as newer.
build_with() {
  rm -f "$state/built"
  touch "$state/started"
  (cd "$checkout" && "$@") || return
  mv "$state/started" "$state/built"
}

# Builds without the tests, and shows Maven's output only if it fails. The arguments go to Maven.
build_quietly() {
  find_maven
  echo "Building Graunt. The first build downloads Eclipse and takes a few minutes." >&2
  if ! build_with "$maven" -B -Dmaven.test.skip=true "$@" clean package \
    </dev/null >"$state/build.log" 2>&1; then
    tail -n 40 "$state/build.log" >&2
    fail "the build failed; its log is $state/build.log."
  fi
  find_launcher
}

# Sets $launcher to the built product's, whichever system it was built for.
find_launcher() {
  for launcher in "$checkout"/releng/org.graunt.product/target/products/graunt/*/*/*/graunt \
    "$checkout"/releng/org.graunt.product/target/products/graunt/*/*/*/*.app/Contents/Eclipse/graunt; do
    [ -f "$launcher" ] && return
  done
  return 1
}

product_is_current() {
  [ -f "$state/built" ] && find_launcher &&
    [ -z "$(cd "$checkout" && find pom.xml .mvn bundles features target-platform releng/org.graunt.product releng/org.graunt.site \
      \( -name target -o -name test -o -name '.polyglot.*' -o -name '.tycho-*' \) -prune -o \
      \( -type f -o -path '*/src/*' \) -newer .build/built -print)" ]
}
