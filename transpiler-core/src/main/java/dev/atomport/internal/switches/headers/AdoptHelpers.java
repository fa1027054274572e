package dev.atomport.internal.switches.headers;

import dev.atomport.internal.source.Span;
import dev.atomport.internal.switches.Line;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves a shared declaration from its own file into the file where every shader first meets it: a header that each other
 * user includes, or the one shared declaration that needs it. One whose text differs between shaders may go into each of several
 * headers. No shader's tokens change.
 */
final class AdoptHelpers {
    /** A reading, with its {@code #include}s and the includers that have it. */
    private record Version(Reading reading, List<Line> includes, BitSet includers) {
        Version(Reading reading, BitSet includers) {
            this(reading, Header.includesAmong(reading.lines()), includers);
        }
    }

    private final Map<String, List<Version>> files = new LinkedHashMap<>();
    /** The {@code #include}s of each shader. */
    private final List<List<Line>> shaders;
    /** For each file, those that include it directly. */
    private final Map<String, Set<String>> users = new HashMap<>();

    private final Map<String, HostStyle> styles = new HashMap<>();
    private final Set<String> adopted = new HashSet<>();
    private final Set<String> changed = new HashSet<>();

    private AdoptHelpers(Map<String, Map<Reading, BitSet>> read, List<KeptHeaders.Member> members) {
        read.forEach((name, readings) -> {
            List<Version> versions = new ArrayList<>();
            readings.forEach((reading, includers) -> versions.add(new Version(reading, includers)));
            put(name, versions);
        });
        shaders = members.stream()
                .map(member -> Header.includesAmong(member.lines()))
                .toList();
    }

    /** Changes the readings of each file and their includers, and returns the names of the files that are gone. */
    static Set<String> run(Map<String, Map<Reading, BitSet>> read, List<KeptHeaders.Member> members) {
        List<String> shared = read.keySet().stream()
                .filter(name -> isShared(name) && !Reading.isLayout(name))
                .toList();
        if (shared.isEmpty()) {
            return Set.of();
        }
        AdoptHelpers pass = new AdoptHelpers(read, members);
        // What an adopted declaration needs may then be adopted too, and is read before it.
        for (int before = -1; before < pass.adopted.size(); ) {
            before = pass.adopted.size();
            for (int i = shared.size() - 1; i >= 0; i--) {
                pass.place(shared.get(i));
            }
        }
        read.keySet().removeAll(pass.adopted);
        read.replaceAll((name, readings) -> pass.changed.contains(name) ? pass.readingsOf(name) : readings);
        return pass.adopted;
    }

    private static boolean isShared(String name) {
        return name.startsWith(Reading.SHARED);
    }

    private void put(String name, List<Version> versions) {
        files.put(name, versions);
        versions.forEach(version ->
                version.includes().forEach(line -> usersOf(nameOf(line)).add(name)));
    }

    private Set<String> usersOf(String name) {
        return users.computeIfAbsent(name, unused -> new HashSet<>());
    }

    private static String nameOf(Line include) {
        return Objects.requireNonNull(include.header());
    }

    private List<Version> versionsOf(String name) {
        return files.getOrDefault(name, List.of());
    }

    private void place(String helper) {
        if (adopted.contains(helper)) {
            return;
        }
        List<String> all = usersOf(helper).stream().sorted().toList();
        Stream<List<String>> choices = all.stream().map(List::of);
        // One file would have to tell the includers apart, where each header's own conditions do.
        if (versionsOf(helper).size() > 1 && all.size() > 1 && all.stream().noneMatch(AdoptHelpers::isShared)) {
            choices = Stream.concat(choices, Stream.of(all));
        }
        choices.filter(hosts -> isFirstIn(hosts, helper) && precedeOtherUsers(hosts, helper))
                .findFirst()
                .ifPresent(hosts -> move(helper, hosts));
    }

    /** A file and all that include it, directly or through files that pass a test. */
    private Set<String> leadingTo(String name, Predicate<String> passes) {
        List<String> found = new ArrayList<>(List.of(name));
        Set<String> seen = new HashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            usersOf(found.get(i)).stream().filter(passes).filter(seen::add).forEach(found::add);
        }
        return seen;
    }

    private static @Nullable Line first(List<Line> includes, Set<String> names) {
        return includes.stream()
                .filter(line -> names.contains(nameOf(line)))
                .findFirst()
                .orElse(null);
    }

    /** Whether all who have a helper get it once from these files, at places that need no condition of ours. */
    private boolean isFirstIn(List<String> hosts, String helper) {
        Set<String> needing = leadingTo(helper, AdoptHelpers::isShared);
        BitSet served = new BitSet();
        Set<@Nullable Span> firsts = new HashSet<>();
        Set<@Nullable Span> others = new HashSet<>();
        for (Version version :
                hosts.stream().flatMap(host -> versionsOf(host).stream()).toList()) {
            Line first = first(version.includes(), needing);
            if (first != null && (served.intersects(version.includers()) || !helper.equals(first.header()))) {
                return false;
            } else if (first != null) {
                served.or(version.includers());
                firsts.add(first.source());
                version.includes().stream()
                        .filter(line -> helper.equals(line.header()) && !Objects.equals(line.source(), first.source()))
                        .forEach(line -> others.add(line.source()));
            }
        }
        BitSet having = new BitSet();
        versionsOf(helper).forEach(version -> having.or(version.includers()));
        return having.equals(served) && others.stream().noneMatch(firsts::contains);
    }

    /** Whether each other file that needs a helper has included a host by then, and so still compiles on its own. */
    private boolean precedeOtherUsers(List<String> hosts, String helper) {
        if (isShared(hosts.get(0))) {
            return usersOf(helper).size() == 1
                    && shaders.stream().allMatch(includes -> first(includes, Set.of(helper)) == null);
        }
        Set<String> needing = leadingTo(helper, AdoptHelpers::isShared);
        Set<String> either = new HashSet<>(needing);
        hosts.forEach(host -> either.addAll(leadingTo(host, name -> true)));
        Stream<List<Line>> headers = needing.stream()
                .flatMap(name -> usersOf(name).stream())
                .distinct()
                .filter(name -> !isShared(name) && !hosts.contains(name))
                .flatMap(name -> versionsOf(name).stream())
                .map(Version::includes);
        return Stream.concat(headers, shaders.stream())
                .map(includes -> first(includes, either))
                .allMatch(first -> first == null || !needing.contains(nameOf(first)));
    }

    private void move(String helper, List<String> hosts) {
        hosts.forEach(host -> put(host, versionsWith(helper, host)));
        files.remove(helper);
        users.values().forEach(names -> names.remove(helper));
        adopted.add(helper);
        changed.addAll(usersOf(helper));
    }

    private List<Version> versionsWith(String helper, String host) {
        HostStyle style = styles.computeIfAbsent(
                host, unused -> HostStyle.of(versionsOf(host).get(0).reading().lines()));
        List<Version> versions = new ArrayList<>();
        for (Version version : versionsOf(host)) {
            Line site = first(version.includes(), Set.of(helper));
            if (site == null) {
                versions.add(version);
                continue;
            }
            for (Version piece : versionsOf(helper)) {
                BitSet both = (BitSet) version.includers().clone();
                both.and(piece.includers());
                if (!both.isEmpty()) {
                    List<Line> lines = joined(style.applyTo(piece.reading().lines()));
                    versions.add(new Version(replaced(version.reading(), site, lines), both));
                }
            }
        }
        return versions;
    }

    /** Each declaration as one line, so that no condition comes between its lines. */
    private static List<Line> joined(List<Line> lines) {
        List<Line> joined = new ArrayList<>();
        boolean open = false;
        for (Line line : lines) {
            boolean isCode = !line.text().strip().startsWith("#");
            if (open && isCode) {
                Line above = joined.remove(joined.size() - 1);
                joined.add(above.withText(above.text() + "\n".repeat(line.blanks() + 1) + line.text()));
            } else {
                joined.add(line);
            }
            open = isCode && !AddedConditions.isWhole(joined.get(joined.size() - 1));
        }
        return joined;
    }

    private static Reading replaced(Reading host, Line site, List<Line> helper) {
        List<Line> lines = new ArrayList<>(host.lines());
        int at = lines.indexOf(site);
        lines.remove(at);
        for (int i = 0; i < helper.size(); i++) {
            Line line = helper.get(i);
            lines.add(at++, new Line(line.text(), site.source(), i == 0 ? 1 : line.blanks(), line.header()));
        }
        if (at < lines.size()) {
            lines.set(at, lines.get(at).withBlanks(Math.max(1, lines.get(at).blanks())));
        }
        return host.withLines(lines);
    }

    private Map<Reading, BitSet> readingsOf(String name) {
        Map<Reading, BitSet> readings = new LinkedHashMap<>();
        for (Version version : versionsOf(name)) {
            Reading reading = version.reading();
            readings.computeIfAbsent(
                            reading.withLines(HeaderLines.without(reading.lines(), adopted)), unused -> new BitSet())
                    .or(version.includers());
        }
        return readings;
    }
}
