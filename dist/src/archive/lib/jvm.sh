# shellcheck shell=sh
# How Java is found and started. Both bin/fpaths and a checkout's launcher read this file.

fail() {
  echo "error: $1" >&2
  exit 2
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  fail "fpaths needs a JDK 17 or later: put java on the PATH, or set JAVA_HOME"

# Java's version is read from a file, as asking would take another start. It stays empty where java
# is a wrapper, with no such file.
version=
home=$(readlink -f "$java" 2>/dev/null) || home=$java
home=${home%/bin/java}
release=$home/release
if [ -f "$release" ] && [ -r "$release" ]; then
  while IFS='="' read -r key _ value _; do
    if [ "$key" = JAVA_VERSION ]; then
      value=${value#1.}
      version=${value%%[!0-9]*}
      break
    fi
  done <"$release"
fi
if [ "${version:-17}" -lt 17 ]; then
  fail "fpaths needs Java 17 or later, but $java is Java $version: set JAVA_HOME to a later one"
fi

# archive_run CLASS_PATH ARCHIVE JAVA_ARGUMENT... Archives the classes that a run loads. Class-data
# sharing only shortens start-up, so it may fail. The archive is a static one, as a dynamic one
# leaves out picocli's older class files.
archive_run() (
  class_path=$1 archive=$2
  shift 2
  trap 'rm -f "$archive.$$" "$archive.$$.list"' EXIT
  trap 'exit 130' INT TERM
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  if "$java" -XX:DumpLoadedClassList="$archive.$$.list" -cp "$class_path" "$@" &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$archive.$$.list" -XX:SharedArchiveFile="$archive.$$" -cp "$class_path"; then
    mv -f "$archive.$$" "$archive" || true
  fi
)

# archive_classes JAR ARCHIVE
archive_classes() {
  archive_run "$1" "$2" io.github.fpaths.cli.Warmup
}

# spark_class_path FOLDER. The folder holds our jar, Spark's, and the options that Spark needs.
# Java ignores an archive that was made with another class path.
spark_class_path() {
  printf '%s\n' "$1/jars/*:$1/fpaths-spark.jar"
}

# archive_spark FOLDER ARCHIVE
archive_spark() {
  archive_run "$(spark_class_path "$1")" "$2" "@$1/java.options" -Dspark.fpaths.leastLevel=0 \
    io.github.fpaths.cli.Main count av:1324 0..4 --spark 'local[1]'
}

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

# launch_spark FOLDER ARCHIVE ARGUMENT...
launch_spark() {
  folder=$1
  shift
  start "@$folder/java.options" "$(spark_class_path "$folder")" "$@"
}

# launch JAR ARCHIVE ARGUMENT...
launch() {
  start '' "$@"
}

# yield_to OPTION... Drops each default that one of the user's options decides. Java would refuse a
# second collector, and would let our command line override the variables that it reads itself.
yield_to() {
  for option in "$@"; do
    option=${option#[\"\']}
    option=${option%[\"\']}
    case ${option#-XX:} in
      [+-]UseSerialGC | +UseParallelGC | +UseG1GC | +UseZGC | +UseShenandoahGC | +UseEpsilonGC | +AggressiveHeap)
        collector='' young=''
        ;;
      -Xmn* | NewSize=* | MaxNewSize=* | NewRatio=*) young= ;;
      MaxRAMPercentage=* | MaxRAMFraction=*) heap= ;;
      [+-]UseTransparentHugePages | [+-]UseLargePages) pages= ;;
      FreqInlineSize=*) inlining= ;;
      [+-]UsePerfData) counters= ;;
      SharedArchiveFile=* | AOTCache=*) sharing= ;;
      -agentlib:jdwp* | -Xrunjdwp*) debugger=true ;;
    esac
  done
}

# try_start JAVA_ARGUMENT... A Java that cannot start exits with 1, which is our answer "no". After
# exec nobody could correct that, so it first starts without running the command.
try_start() {
  if ! said=$("$java" --dry-run "$@" 2>&1 </dev/null); then
    given=${JAVA_OPTS:+ JAVA_OPTS}${JAVA_TOOL_OPTIONS:+ JAVA_TOOL_OPTIONS}
    given=$given${JDK_JAVA_OPTIONS:+ JDK_JAVA_OPTIONS}${_JAVA_OPTIONS:+ _JAVA_OPTIONS}
    fail "Java cannot start: check ${given:+the options in$given, and }that $java is version 17 or later
$said"
  fi
}

# start OPTION CLASS_PATH ARCHIVE ARGUMENT... The option may be empty, and the archive need not exist.
start() {
  extra=$1
  class_path=$2
  sharing=
  if [ -f "$3" ]; then sharing=-XX:SharedArchiveFile=$3; fi
  shift 3

  # Java decodes arguments and file names by the locale, and would lose a pasted minus sign.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX | *UTF-8 | *utf8) export LC_ALL=C.UTF-8 ;;
  esac

  # Fresh memory is slow to touch, so the young generation is small and pages are large.
  collector=-XX:+UseSerialGC young='-XX:NewSize=16m -XX:MaxNewSize=64m' pages=''
  if [ -d /sys/kernel/mm/transparent_hugepage ]; then pages=-XX:+UseTransparentHugePages; fi
  heap=-XX:MaxRAMPercentage=60 counters=-XX:-UsePerfData debugger=false

  # The engine's loops compile sooner, and run faster, if they are not inlined into one another.
  # Only the server VM knows this option.
  inlining=
  if [ -d "$home/lib/server" ]; then inlining=-XX:FreqInlineSize=100; fi

  set -f
  options=${JAVA_OPTS:-}${JAVA_TOOL_OPTIONS:-}${JDK_JAVA_OPTIONS:-}${_JAVA_OPTIONS:-}
  for word in ${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}; do
    # shellcheck disable=SC2046 # A file of options is a list of words.
    case $word in
      @*) yield_to $(sed 's/#.*//' "${word#@}" 2>/dev/null) ;;
      -XX:VMOptionsFile=* | -XX:Flags=*) yield_to $(sed 's/#.*//' "${word#*=}" 2>/dev/null) ;;
      *) yield_to "$word" ;;
    esac
  done

  # Were standard input closed, the first file that Java opens would take its place.
  if ! (true 3<&0) 2>/dev/null; then exec </dev/null; fi

  terminal=false
  if [ -t 2 ]; then terminal=true; fi
  screen=false
  if [ -t 1 ]; then screen=true; fi

  # Standard output is for results, so Java's own words are kept off it.
  ours="$collector $young $pages $heap $inlining $counters -Xlog:all=off:stdout -XX:+DisplayVMOutputToStderr"
  ours="$ours -Dfpaths.terminal=$terminal -Dfpaths.screen=$screen"

  # The usual start needs no trial, and one under a debugger would wait for it unseen.
  # shellcheck disable=SC2086 # Both variables are lists of options.
  if { [ -n "$options" ] || [ -z "$version" ]; } && [ $debugger = false ]; then
    try_start $ours ${extra:+"$extra"} ${sharing:+"$sharing"} ${JAVA_OPTS:-} -cp "$class_path" io.github.fpaths.cli.Main
  fi
  # shellcheck disable=SC2086
  exec "$java" $ours ${extra:+"$extra"} ${sharing:+"$sharing"} ${JAVA_OPTS:-} -cp "$class_path" io.github.fpaths.cli.Main "$@"
}
