# Starts $MECH_HOME/mech.jar. Both launchers read this in; $MECH_ARCHIVES is a folder for the class-data archive.
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || { echo "mech: Java 17 or later is needed; set JAVA_HOME or put java on the PATH" >&2; exit 2; }

# In an ASCII locale Java cannot open a path that has an accent in it.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
  C.UTF-8 | C.utf8) ;;
  *) case $(locale charmap 2>&1) in UTF-8 | ISO-8859* | CP125*) ;; *) export LC_ALL=C.UTF-8 ;; esac ;;
esac

terminals=
[ ! -t 1 ] || terminals=1
[ ! -t 2 ] || terminals=${terminals}2

# shellcheck disable=SC2086
exec "$java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -Dmech.terminals="$terminals" ${MECH_JAVA_OPTS:-} -jar "$MECH_HOME/mech.jar" "$@"
