# The part of ./sis that only a checkout needs. build_if_stale sets $build to a folder with the current jars in lib/.
# A finished build is named after its sources' checksum and never changes, so a rebuild leaves running jobs alone.

builds=$home/target/launcher
lock=$builds/lock
latest=$builds/latest

find_sources() {
  cd "$home" && find pom.xml sis-*/pom.xml sis-*/src/main -type f ! -name '.*' ! -name '*~' "$@"
}

# Sets $sources to every source file's checksum and name, and $build to the folder for just these sources.
locate_build() {
  sources=$(find_sources -exec cksum {} + | LC_ALL=C sort)
  sum=$(printf %s "$sources" | cksum)
  build=$builds/build-${sum%%[!0-9]*}
}

# Prints each module's output folder with a checksum of its sources and of those of the modules before it.
modules() {
  inputs=pom.xml
  for module in sis-api sis-families sis-orderings sis-core sis-cli; do
    inputs="$inputs|$module/"
    sum=$(printf %s "$sources" | grep -aE " ($inputs)" | cksum)
    echo "$module/target/launcher ${sum%%[!0-9]*}"
  done
}

# With set -C a file is made atomically, also in Git Bash, which makes no symbolic links. It names its owner.
take_lock() {
  mkdir -p "$builds" 2>/dev/null && [ -w "$builds" ] || fail "cannot build, because $builds cannot be written"
  told=
  blanks=0
  until (set -C && echo "$$" >"$lock") 2>/dev/null; do
    owner=$(cat "$lock" 2>/dev/null) || :
    if [ -z "$owner" ]; then
      # Its owner is about to sign it, or died before that.
      blanks=$((blanks + 1))
      [ "$blanks" -le 4 ] || fail "cannot make the lock $lock"
      if [ "$blanks" = 2 ]; then rm -f "$lock"; else sleep 1; fi
      continue
    fi
    blanks=0
    if [ "$owner" = "$$" ] || ! kill -0 "$owner" 2>/dev/null; then
      [ "$(cat "$lock" 2>/dev/null)" != "$owner" ] || rm -f "$lock"
    else
      [ "$told" = waiting ] || echo "sis: waiting for the build in process $owner (its lock is $lock)" >&2
      told=waiting
      sleep 1
    fi
  done
  trap 'rm -f "$lock"' EXIT
  trap 'exit 130' HUP INT TERM
}

release_lock() {
  trap - EXIT HUP INT TERM
  rm -f "$lock"
}

# Maven goes by dates and keeps what a deleted source left behind, so a changed module starts afresh.
compile() {
  command -v mvn >/dev/null || fail "Maven is needed to build sis; install it, so that mvn is on the PATH"
  echo "sis: building, which takes a moment" >&2
  modules | while read -r output sum; do
    rm "$home/$output/sum-$sum" 2>/dev/null || rm -rf "${home:?}/$output"
  done
  status=0
  (cd "$home" && mvn -B -q -Dquick -Dquick.folder=launcher -Dmaven.test.skip -pl sis-cli -am package) \
    </dev/null >"$builds/log" 2>&1 || status=$?
  # Some builds of Maven write colour codes even in batch mode.
  sed "s/$(printf '\033')\[[0-9;]*m//g" "$builds/log" | grep . >&2 || :
  [ "$status" = 0 ] || fail "the build failed, as shown above; it needs a JDK 17 or later and, the first time, the network"
}

publish() {
  modules | while read -r output sum; do
    : >"$home/$output/sum-$sum"
  done
  rm -rf "$builds/draft"
  mkdir "$builds/draft"
  mv "$home/sis-cli/target/launcher/lib" "$builds/draft/lib"
  cp "$home"/sis-cli/target/launcher/*.jar "$builds/draft/lib"
  mkdir "$builds/draft/lib/sources"
  cp "$home"/sis-api/target/launcher/*-sources.jar "$builds/draft/lib/sources"
  mv "$builds/draft" "$build"
  (cd "$builds" && ls -dt build-* | sed 1,3d | xargs rm -rf)
}

build_if_missing() {
  locate_build
  [ ! -d "$build" ] || return 0
  take_lock
  locate_build
  until [ -d "$build" ]; do
    compiled=$build
    compile
    locate_build
    # Sources that changed meanwhile are built again.
    [ "$build" != "$compiled" ] || publish
  done
  release_lock
}

# Reading every source takes longer than a small count. So the latest build is noted with a checksum of the sources'
# inode change times, which no edit can keep. Only GNU's find prints those; with any other, the list's length is 0.
build_if_stale() {
  times=$(find_sources -printf '%C@ %s %p\n' 2>/dev/null | cksum)
  if read -r name noted 2>/dev/null <"$latest" && [ "$noted" = "$times" ] && [ -d "$builds/$name" ]; then
    build=$builds/$name
    return 0
  fi
  build_if_missing
  [ "${times##*[!0-9]}" = 0 ] || echo "${build##*/} $times" 2>/dev/null >"$latest" || :
}
