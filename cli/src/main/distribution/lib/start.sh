# shellcheck shell=sh disable=SC3013 # Every shell in use has test's -ef and -nt, which POSIX adopted in 2024.
# Starts the JVM for both launchers, which set ATOMPORT_HOME and ATOMPORT_CACHE. Once the class-data archive is there,
# nothing here starts another process, except to ask after a locale that is not UTF-8.

java=
if [ -n "${JAVA_HOME-}" ] && [ -x "$JAVA_HOME/bin/java" ]; then
    java=$JAVA_HOME/bin/java
else
    rest=$PATH:
    while [ -n "$rest" ] && [ -z "$java" ]; do
        [ -f "${rest%%:*}/java" ] && [ -x "${rest%%:*}/java" ] && java=${rest%%:*}/java
        rest=${rest#*:}
    done
fi
if [ -z "$java" ]; then
    echo "atomport: error: Java 17 or later is needed; put java on PATH or set JAVA_HOME" >&2
    exit 3
fi
jar=$ATOMPORT_HOME/lib/atomport.jar

# Java reads file names in the locale's encoding, which is ASCII where there is none or the named one is not installed.
if [ -d /usr/lib/locale/C.utf8 ] || [ -d /usr/lib/locale/C.UTF-8 ]; then
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX | *.[Uu][Tt][Ff]*8) export LC_ALL=C.UTF-8 ;;
    *) [ "$(locale charmap 2> /dev/null)" != ANSI_X3.4-1968 ] || export LC_ALL=C.UTF-8 ;;
    esac
fi

# The validator's container removes itself, and Testcontainers' own remover would need an image registry.
export TESTCONTAINERS_RYUK_DISABLED="${TESTCONTAINERS_RYUK_DISABLED:-true}"

# The JVM's own warnings go to standard output unless told otherwise, where they would end up in a port.
flags="-XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -Xshare:auto"
# Mapping the archive at a random address would mean patching every page of it on every start.
flags="$flags -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"

# An archive serves one JVM and one jar, which the links beside it name.
find_archive() {
    for archive in "$ATOMPORT_CACHE"/classes-*; do
        [ "$archive/java" -ef "$java" ] && [ "$archive/jar" -ef "$jar" ] &&
            ! [ "$java" -nt "$archive/built" ] && ! [ "$jar" -nt "$archive/built" ] && return 0
    done
    archive=
    return 1
}

# Of the launchers that find no archive, one makes it, and the others start without it. The lock is a link to its
# holder's process id; where links cannot be made, neither can an archive.
lock_archive() {
    ln -s $$ "$1" && return 0
    holder=$(readlink "$1") || return 1
    if [ -z "$(find "$1" -mmin +10)" ]; then
        # Of several that find it abandoned, only the one that makes the directory takes it.
        { kill -0 "$holder" || [ -d "/proc/$holder" ] || ! mkdir "$ATOMPORT_CACHE/making-after-$holder"; } && return 1
    fi
    rm -f "$1" && ln -s $$ "$1"
}

# Ports the shaders in lib/training, and archives the classes that this loads, parsed and verified. If that fails, the
# directory stays without an archive, so that it is not tried on every run.
make_archive() (
    mkdir -p "$ATOMPORT_CACHE" && lock_archive "$ATOMPORT_CACHE/lock" || exit 1
    work=
    trap 'rm -rf "$work" "$ATOMPORT_CACHE/lock" "$ATOMPORT_CACHE"/making-after-*' EXIT
    trap 'exit 130' HUP INT TERM
    find_archive && exit
    work=$(mktemp -d "$ATOMPORT_CACHE/making-XXXXXX") || exit 1
    # The archive only saves time, so a JVM that hangs over it is not waited for.
    limit="timeout --foreground -s KILL 120"
    $limit true || limit=
    for old in "$ATOMPORT_CACHE"/classes-*; do
        if ! [ -e "$old/java" ] || ! [ -e "$old/jar" ] || [ "$old/java" -nt "$old/built" ] || [ "$old/jar" -nt "$old/built" ]; then
            rm -rf "$old"
        fi
    done
    real=$java
    case $real in /*) ;; *) real=$PWD/$real ;; esac
    while [ -L "$real" ]; do
        link=$(readlink "$real")
        case $link in /*) real=$link ;; *) real=${real%/*}/$link ;; esac
    done
    # shellcheck disable=SC2086
    $limit "$java" $flags -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$work/classes.txt" \
        -cp "$jar" dev.atomport.cli.Training "$ATOMPORT_HOME/lib/training" "$work/ports"
    $limit "$java" -XX:-UsePerfData -Xshare:dump -XX:SharedClassListFile="$work/classes.txt" \
        -XX:SharedArchiveFile="$work/classes.jsa" -cp "$jar" || rm -f "$work/classes.jsa"
    rm -rf "$work/ports" "$work/classes.txt"
    : > "$work/built"
    for input in "$real" "$jar"; do
        if [ "$input" -nt "$work/built" ]; then touch -r "$input" "$work/built"; fi
    done
    ln -s "$real" "$work/java" && ln -s "$jar" "$work/jar" && ! find_archive &&
        chmod 755 "$work" && mv "$work" "$ATOMPORT_CACHE/classes-${work##*-}"
)

if ! find_archive; then
    make_archive > /dev/null 2>&1 < /dev/null
    find_archive
fi

# Porting is over before the optimising compiler pays off; the emulator needs it.
case ${1-} in
translate | measure) flags="$flags -XX:TieredStopAtLevel=1" ;;
*) flags="$flags --enable-native-access=ALL-UNNAMED" ;;
esac
[ -t 2 ] && [ "${TERM:-dumb}" != dumb ] && flags="$flags -Datomport.terminal=true"
set -- -cp "$jar" dev.atomport.cli.Main "$@"
[ -n "$archive" ] && [ -f "$archive/classes.jsa" ] && set -- "-XX:SharedArchiveFile=$archive/classes.jsa" "$@"
set -f
# shellcheck disable=SC2086
exec "$java" $flags ${ATOMPORT_JAVA_OPTS-} "$@"
