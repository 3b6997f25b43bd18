# shellcheck shell=sh
# How Java is found and started. Both bin/fpaths and a checkout's launcher read this file.

fail() {
  echo "error: $1" >&2
  exit 2
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  fail "fpaths needs a JDK 17 or later: put java on the PATH, or set JAVA_HOME"

# archive_classes JAR ARCHIVE. Class-data sharing only shortens start-up, so it may fail. The
# archive is a static one, as a dynamic one leaves out picocli's older class files.
archive_classes() (
  trap 'rm -f "$2.$$" "$2.$$.list"' EXIT
  trap 'exit 130' INT TERM
  if "$java" -XX:DumpLoadedClassList="$2.$$.list" -cp "$1" io.github.fpaths.cli.Warmup &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$2.$$.list" -XX:SharedArchiveFile="$2.$$" -cp "$1"; then
    mv -f "$2.$$" "$2" || true
  fi
)

# wants_spark ARGUMENT...
wants_spark() {
  case ${1:-} in
    [cC][oO][uU][nN][tT] | [wW][iI][lL][fF]) ;;
    *) return 1 ;;
  esac
  for word in "$@"; do
    case $word in --spark | --spark=*) return 0 ;; esac
  done
  return 1
}

# launch_spark FOLDER ARGUMENT... The folder holds our jar and Spark's. Spark reaches into the JDK,
# which needs leave, in options that only some versions know.
launch_spark() {
  folder=$1
  shift
  leave="-XX:+IgnoreUnrecognizedVMOptions --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
  for package in java.lang java.lang.invoke java.net java.nio java.util java.util.concurrent jdk.internal.ref sun.nio.ch; do
    leave="$leave --add-opens=java.base/$package=ALL-UNNAMED"
  done
  JAVA_OPTS="$leave ${JAVA_OPTS:-}"
  launch "$folder/jars/*:$folder/fpaths-spark.jar" "" "$@"
}

# launch CLASS_PATH ARCHIVE ARGUMENT... The archive need not exist.
launch() {
  jar=$1
  archive=$2
  shift 2
  set -- -cp "$jar" io.github.fpaths.cli.Main "$@"
  if [ ! -f "$archive" ]; then archive=; fi

  # Java decodes arguments and file names by the locale, and would lose a pasted minus sign.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX | *UTF-8 | *utf8) export LC_ALL=C.UTF-8 ;;
  esac

  # Fresh memory is slow to touch, so the young generation is small and pages are large. Two
  # collectors would be an error, so the user's choice stands.
  case " ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) memory= ;;
    *) memory="-XX:+UseSerialGC -XX:MaxNewSize=64m" ;;
  esac
  if [ -d /sys/kernel/mm/transparent_hugepage ]; then memory="$memory -XX:+UseTransparentHugePages"; fi

  # Were standard input closed, the first file that Java opens would take its place.
  if ! (true 3<&0) 2>/dev/null; then exec </dev/null; fi

  terminal=false
  if [ -t 2 ]; then terminal=true; fi
  screen=false
  if [ -t 1 ]; then screen=true; fi

  set -f
  # shellcheck disable=SC2086 # Both variables are lists of options.
  exec "$java" $memory -XX:MaxRAMPercentage=60 -XX:-UsePerfData \
    ${archive:+"-XX:SharedArchiveFile=$archive"} -Xlog:disable \
    -Dfpaths.terminal=$terminal -Dfpaths.screen=$screen ${JAVA_OPTS:-} "$@"
}
