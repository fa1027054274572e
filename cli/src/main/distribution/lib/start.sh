# shellcheck shell=sh disable=SC3013 # Every shell in use has test's -ef and -nt, which POSIX adopted in 2024.
# Starts the JVM for both launchers, which set ATOMPORT_HOME and ATOMPORT_CACHE. Once the archive of classes is there,
# nothing here starts another process, except to ask after a locale that is not UTF-8 or to try new options of the JVM.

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
# The JVM's own loader takes a class from an archive without running any Java, which spares a cold start a tenth.
boot=
for library in "$ATOMPORT_HOME"/lib/transpiler-core-*.jar "$ATOMPORT_HOME"/lib/parboiled-core-*.jar; do
    boot=${boot:+$boot:}$library
done
boot=-Xbootclasspath/a:$boot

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
flags="-XX:-UsePerfData -Xlog:disable"
# Mapping the archive at a random address would mean patching every page of it on every start.
flags="$flags -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
# An AOT cache serves only a JVM with the native access that it was made with. It holds no machine code, since a home
# directory may be shared by different processors.
aot="--enable-native-access=ALL-UNNAMED -XX:-AOTAdapterCaching"
options="${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${_JAVA_OPTIONS-} ${ATOMPORT_JAVA_OPTS-}"
case $options in *-XX:+Use*GC | *-XX:+Use*GC" "*) collector= ;; *) collector=-XX:+UseSerialGC ;; esac

# Runs Java, for two minutes at most where that can be seen to.
limited_java() {
    if timeout --foreground 9 true 2> /dev/null; then
        timeout --foreground -s KILL 120 "$java" "$@"
    else
        "$java" "$@"
    fi
}

# A JVM that is too old or cannot start exits with 1, which would blame the shader. A debugger's would wait here.
require_java() {
    case $options in *jdwp*) return ;; esac
    # shellcheck disable=SC2086
    said=$(set -f && limited_java $flags $collector ${ATOMPORT_JAVA_OPTS-} --dry-run -cp "$jar" dev.atomport.cli.Main 2>&1 < /dev/null) &&
        return
    echo "atomport: error: $java cannot start atomport, which needs Java 17 or later; JAVA_HOME chooses another" >&2
    [ -z "$said" ] || printf '%s\n' "$said" | head -n 5 >&2
    exit 3
}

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

# train COMMAND OPTION...: runs that command, or all of them, on the shaders in lib/training.
# shellcheck disable=SC2086
train() {
    trained=$1
    shift
    rm -rf "$work/ports" "$work/loaded"
    limited_java $flags -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "$@" -cp "$jar" dev.atomport.cli.Training \
        "$ATOMPORT_HOME/lib/training" "$work/ports" "$trained"
}

# From Java 24, the classes can be kept loaded and linked. Every start then pays for all that a cache holds, so translate
# has one of its own.
# shellcheck disable=SC2086
make_aot_caches() {
    limited_java -XX:AOTMode=off -version || return
    for name in translate all; do
        train $name $aot -XX:AOTMode=record -XX:AOTConfiguration="$work/loaded" &&
            limited_java $flags -XX:+UseSerialGC $aot -XX:AOTMode=create -XX:AOTConfiguration="$work/loaded" \
                -XX:AOTCache="$work/$name.aot" -cp "$jar" || return
    done
}

make_class_data_archive() {
    rm -f "$work"/*.aot
    train all "$boot" -XX:DumpLoadedClassList="$work/loaded"
    limited_java -XX:-UsePerfData "$boot" -Xshare:dump -XX:SharedClassListFile="$work/loaded" \
        -XX:SharedArchiveFile="$work/classes.jsa" -cp "$jar"
}

# Archives the classes that training loads. If that fails, the directory stays without an archive, so that it is not
# tried on every run.
make_archive() (
    mkdir -p "$ATOMPORT_CACHE" && lock_archive "$ATOMPORT_CACHE/lock" || exit 1
    work=
    trap 'rm -rf "$work" "$ATOMPORT_CACHE/lock" "$ATOMPORT_CACHE"/making-after-*' EXIT
    trap 'exit 130' HUP INT TERM
    find_archive && exit
    work=$(mktemp -d "$ATOMPORT_CACHE/making-XXXXXX") || exit 1
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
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
    make_aot_caches || make_class_data_archive || rm -f "$work/classes.jsa"
    rm -rf "$work/ports" "$work/loaded"
    : > "$work/built"
    for input in "$real" "$jar"; do
        if [ "$input" -nt "$work/built" ]; then touch -r "$input" "$work/built"; fi
    done
    ln -s "$real" "$work/java" && ln -s "$jar" "$work/jar" && ! find_archive &&
        chmod 755 "$work" && mv "$work" "$ATOMPORT_CACHE/classes-${work##*-}"
)

# An archive shows that this JVM works, and the file in it with which options.
tried=
if ! find_archive; then
    require_java
    make_archive > /dev/null 2>&1 < /dev/null
    find_archive
elif [ "$options" != "   " ]; then
    [ -f "$archive/options" ] && IFS= read -r tried < "$archive/options"
    if [ "$tried" != "$options" ]; then
        require_java
        { printf '%s\n' "$options" > "$archive/options"; } 2> /dev/null
    fi
fi

# Porting is over before the optimising compiler pays off; the emulator needs it. The same holds for compiling what
# training found hot. The loops over a shader's tokens are long but run once, so they are compiled early; and while
# the compiler is behind, as it is all through one cold file, it takes on less.
case ${1-} in
translate | measure)
    name=translate
    flags="$flags -XX:TieredStopAtLevel=1 -XX:-AOTReplayTraining -XX:Tier3BackEdgeThreshold=4000 -XX:Tier3LoadFeedback=2"
    # A young generation of half the usual size takes a quarter off the peak memory, and next to nothing of the speed.
    flags="$flags -XX:NewRatio=5"
    ;;
*) name=all flags="$flags --enable-native-access=ALL-UNNAMED" ;;
esac
[ -t 2 ] && [ "${TERM:-dumb}" != dumb ] && flags="$flags -Datomport.terminal=true"
set -- -cp "$jar" dev.atomport.cli.Main "$@"
# The JVM refuses to start with an AOT cache beside options for another archive.
case $options in *-Xshare* | *-XX:Shared* | *-XX:AOT* | *-XX:DumpLoadedClassList* | *-XX:ArchiveClassesAtExit*) archive= ;; esac
if [ -n "$archive" ] && [ -f "$archive/$name.aot" ]; then
    flags="$flags $aot"
    set -- "-XX:AOTCache=$archive/$name.aot" "$@"
elif [ -n "$archive" ] && [ -f "$archive/classes.jsa" ]; then
    set -- "$boot" "-XX:SharedArchiveFile=$archive/classes.jsa" "$@"
fi
set -f
# shellcheck disable=SC2086
exec "$java" $flags $collector ${ATOMPORT_JAVA_OPTS-} "$@"
