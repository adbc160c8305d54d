# Starts $MECH_HOME/mech.jar. Both launchers read this in; $MECH_ARCHIVES is a folder for the class-data archive.
java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  { echo "mech: Java 17 or later is needed; set JAVA_HOME or put java on the PATH" >&2; exit 2; }
jar=$MECH_HOME/mech.jar

# In an ASCII locale Java cannot open a path that has an accent in it.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
  C.UTF-8 | C.utf8) ;;
  *) case $(locale charmap 2>&1) in UTF-8 | ISO-8859* | CP125*) ;; *) export LC_ALL=C.UTF-8 ;; esac ;;
esac

# A class-data archive halves the start-up, and from Java 25 an AOT cache does better still. Either serves one jar on
# one Java, and one that is cut short would crash the JVM, so it is named for both, made aside and then renamed. An
# empty archive records that this Java made none.
name=$({ ls -lLi "$java" "$jar"; echo "$jar"; } | cksum)
archive=$MECH_ARCHIVES/classes-${name% *}.jsa
cache=${archive%.jsa}.aot
if [ -z "${MECH_NO_ARCHIVE:-}" ] && { [ ! -f "$archive" ] || [ "$jar" -nt "$archive" ]; } &&
  mkdir -p "$MECH_ARCHIVES" 2>/dev/null && draft=$(mktemp -d "$MECH_ARCHIVES/draft.XXXXXX" 2>/dev/null); then
  echo "mech: preparing a faster start; this happens once" >&2
  trap 'rm -rf "$draft"; exit 2' INT TERM
  rehearse() { XDG_CACHE_HOME=$draft "$java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp "$jar" "$@"; }
  { rehearse dev.mech.cli.Rehearsal "$draft/work" compile &&
    if rehearse -XX:AOTCacheOutput="$draft/aot" dev.mech.cli.Rehearsal "$draft/work" && [ -s "$draft/aot" ]; then
      : >"$draft/new"
    else
      rm -f "$draft/aot" &&
        rehearse -XX:DumpLoadedClassList="$draft/list" dev.mech.cli.Rehearsal "$draft/work" &&
        "$java" -Xshare:dump -XX:SharedClassListFile="$draft/list" -XX:SharedArchiveFile="$draft/new" -cp "$jar"
    fi
  } </dev/null >/dev/null 2>&1 || { rm -f "$draft/new"; : >"$draft/new"; }
  find "$MECH_ARCHIVES" \( -name 'classes-*.jsa' -o -name 'classes-*.aot' \) ! -newer "$jar" -exec rm -f {} +
  [ ! -f "$draft/aot" ] || mv -f "$draft/aot" "$cache"
  mv -f "$draft/new" "$archive"
  rm -rf "$draft"
  trap - INT TERM
fi
shared=-Xshare:auto
[ ! -s "$archive" ] || [ "$jar" -nt "$archive" ] || shared=-XX:SharedArchiveFile=$archive
[ ! -s "$cache" ] || [ "$jar" -nt "$cache" ] || shared=-XX:AOTCache=$cache

# The second compiler repays its cost only in a long run: a scatter of 30,000 samples or more. Shallow inlining keeps
# that cost down, and many threads get it paid early.
tuning="-XX:TieredStopAtLevel=1 -Xmn64m"
# A second compiler thread takes a core from the work. Options of the user's own may need more than one.
[ -n "${MECH_JAVA_OPTS:-}" ] || tuning="$tuning -XX:CICompilerCount=1"
samples=
[ "${1:-}" != scatter ] || samples=$(printf '%s ' "$@" | sed -n 's/.*--samples[ =]\([0-9]\{5,9\}\) .*/\1/p')
[ "${samples:-0}" -lt 30000 ] ||
  tuning="-XX:MaxInlineLevel=6 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:CICompilerCount=8 -XX:+UseCondCardMark -Xmn128m"

# Page faults are a tenth of a short run. Java refuses or warns of the option wherever Linux does not offer huge pages.
pages=/sys/kernel/mm/transparent_hugepage/enabled
if [ -r "$pages" ] && read -r offered <"$pages"; then
  case $offered in *"[madvise]"*) tuning="$tuning -XX:+UseTransparentHugePages" ;; esac
fi

terminals=
[ ! -t 1 ] || terminals=1
[ ! -t 2 ] || terminals=${terminals}2

# -Xlog:disable, because the JVM would warn of a stale archive on standard output.
# shellcheck disable=SC2086
exec "$java" "$shared" -Xlog:disable $tuning -XX:+UseSerialGC -XX:-UsePerfData -Xss4m \
  -Dmech.terminals="$terminals" ${MECH_JAVA_OPTS:-} -jar "$jar" "$@"
