package dev.atomport.internal.switches.headers;

import dev.atomport.internal.switches.Alignment;
import dev.atomport.internal.switches.Line;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Divides the ports of one header into what all have, which stays, and the rest. A part that leaves goes before the
 * {@code #include} if it needs nothing of the header; otherwise it goes after, and takes along whatever depends on it.
 * A macro or comment that only some ports have stays too, unless another has a use for its name.
 */
final class HeaderDivision {
    private final List<Alignment.Shared> entries;
    private final List<Version> versions = new ArrayList<>();
    private final BitSet leaving = new BitSet();

    /** One shader's port of the header, with its parts by the numbers of their entries. */
    private static final class Version {
        final BatchMember member;
        final NavigableMap<Integer, HeaderPart> parts = new TreeMap<>();
        final Map<Integer, NameUse> uses = new HashMap<>();
        final BitSet before = new BitSet();

        Version(BatchMember member) {
            this.member = member;
        }

        NameUse useOf(int entry) {
            return uses.computeIfAbsent(entry, unused -> member.namesIn(Objects.requireNonNull(parts.get(entry))));
        }
    }

    HeaderDivision(Map<BatchMember, List<Line>> ports) {
        Alignment alignment = new Alignment();
        List<List<HeaderPart>> parts = new ArrayList<>();
        ports.forEach((member, lines) -> {
            List<HeaderPart> own = member.split(lines);
            alignment.add(versions.size(), own.stream().map(HeaderPart::digest).toList());
            versions.add(new Version(member));
            parts.add(own);
        });
        entries = alignment.lines();
        for (int entry = 0; entry < entries.size(); entry++) {
            for (int number : entries.get(entry).versions().stream().toArray()) {
                Version version = versions.get(number);
                version.parts.put(entry, parts.get(number).get(version.parts.size()));
            }
        }
        findDifferences();
        for (int count = 0; count < leaving.cardinality(); ) {
            count = leaving.cardinality();
            versions.forEach(this::direct);
        }
        versions.forEach(this::takeComments);
    }

    private HeaderPart partAt(int entry) {
        return Objects.requireNonNull(
                versions.get(entries.get(entry).versions().nextSetBit(0)).parts.get(entry));
    }

    private void findDifferences() {
        for (int entry = 0; entry < entries.size(); entry++) {
            HeaderPart part = partAt(entry);
            String macro = part.macro();
            for (int number = 0; number < versions.size() && !part.isComment(); number++) {
                if (!entries.get(entry).versions().get(number)
                        && (macro.isEmpty() || versions.get(number).member.minds(macro))) {
                    leaving.set(entry);
                }
            }
        }
    }

    /** Decides where a version's leaving parts go, and makes those leave that must stay behind them. */
    private void direct(Version version) {
        NameUse passed = new NameUse();
        NameUse after = new NameUse();
        version.before.clear();
        for (int entry : version.parts.keySet()) {
            NameUse use = version.useOf(entry);
            if (leaving.get(entry) && !use.conflicts(passed)) {
                version.before.set(entry);
                continue;
            }
            if (leaving.get(entry) || use.conflicts(after)) {
                leaving.set(entry);
                after.add(use);
            }
            passed.add(use);
        }
    }

    /** A comment goes with the part directly below it. */
    private void takeComments(Version version) {
        int below = -1;
        for (Map.Entry<Integer, HeaderPart> part : version.parts.descendingMap().entrySet()) {
            int entry = part.getKey();
            if (below >= 0 && part.getValue().isComment()) {
                leaving.set(entry);
                version.before.set(entry, version.before.get(below));
            }
            below = leaving.get(entry) && part.getValue().first().blanks() == 0 ? entry : -1;
        }
    }

    /** The lines that stay. */
    List<Line> common() {
        List<Line> lines = new ArrayList<>();
        int blanks = 0;
        for (int entry = 0; entry < entries.size(); entry++) {
            HeaderPart part = partAt(entry);
            blanks = Math.max(blanks, part.first().blanks());
            if (!leaving.get(entry)) {
                lines.add(part.first().withBlanks(blanks));
                lines.addAll(part.lines().subList(1, part.lines().size()));
                blanks = 0;
            }
        }
        return lines;
    }

    /** Moves each shader's own parts out of the header of this name. */
    void apply(String name) {
        for (Version version : versions) {
            List<Line> kept = new ArrayList<>();
            List<HeaderPart> before = new ArrayList<>();
            List<HeaderPart> after = new ArrayList<>();
            version.parts.forEach((entry, part) -> {
                if (leaving.get(entry)) {
                    (version.before.get(entry) ? before : after).add(part);
                } else {
                    kept.addAll(part.lines());
                }
            });
            version.member.move(name, kept, before, after);
        }
    }
}
