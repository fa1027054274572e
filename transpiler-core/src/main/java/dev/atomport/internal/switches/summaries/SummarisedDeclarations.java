package dev.atomport.internal.switches.summaries;

import dev.atomport.internal.preprocess.HeaderSelection;
import dev.atomport.internal.print.files.Part;
import dev.atomport.internal.print.names.NamesInUse;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.StructType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongPredicate;

/** The tokens and names that a header's declarations were ported to, which another port must have for those that it reads. */
final class SummarisedDeclarations {
    /** The hash of all their tokens. */
    final long hash;
    /** The identifiers among those. */
    final Set<String> words = new HashSet<>();
    /** What is made on demand for them, by its identity. */
    final Map<String, Helper> helpers = new HashMap<>();

    private final String header;
    /** In the order of their positions, each with the hash of its tokens and its number in the header's outline, or -1. */
    private final long[] positions;

    private final long[] hashes;
    private final int[] numbers;
    /** For each name that they declare, the positions or identities of what has it. */
    private final Map<String, List<Object>> declared = new HashMap<>();
    /** The built-in functions that they call and the locals that the port adds, which no global may be named as. */
    private final Set<String> reserved = new HashSet<>();

    /** The source's names that end as one does which stands in for another. No such one may be the same. */
    final Set<String> avoided = new HashSet<>();
    /** The struct that each method takes first. Without that, no call can mean the method. */
    private final Map<Object, String> owners = new HashMap<>();

    /** {@code host} is the name of the header that has it, or empty if it has a file of its own. */
    record Helper(long hash, String host) {
        static Helper of(List<Part> namesakes, PortedParts port) {
            SourceFile host = namesakes.get(0).file();
            return new Helper(
                    port.hashOf(namesakes), host == null ? "" : host.source().name());
        }
    }

    SummarisedDeclarations(HeaderCode code) {
        header = code.file().source().name();
        Map<Long, Long> all = new TreeMap<>(code.port.hashesIn(code.file()));
        positions = new long[all.size()];
        hashes = new long[all.size()];
        numbers = new int[all.size()];
        long sum = 0;
        int next = 0;
        for (Map.Entry<Long, Long> each : all.entrySet()) {
            positions[next] = each.getKey();
            hashes[next] = each.getValue();
            numbers[next++] = code.header.numberAt(PortedParts.offsetOf(each.getKey()));
            sum += each.getValue();
        }
        for (Map.Entry<String, List<Part>> each : code.onDemand.entrySet()) {
            Helper helper = Helper.of(each.getValue(), code.port);
            helpers.put(each.getKey(), helper);
            each.getValue().forEach(part -> declare(part, each.getKey()));
            sum += PortedParts.mix(helper.hash(), helper.host().hashCode());
        }
        code.written.forEach(part -> declare(part, PortedParts.positionOf(part)));
        hash = sum;
        surveyWords(code);
    }

    private void declare(Part part, Object key) {
        declared.computeIfAbsent(part.name(), unused -> new ArrayList<>(1)).add(key);
        if (part.declaration() instanceof Decl.Function function
                && !function.symbol().parameters().isEmpty()
                && function.symbol().parameters().get(0).type() instanceof StructType owner) {
            owners.put(key, owner.name());
        }
    }

    private void surveyWords(HeaderCode code) {
        Set<String> written = new HashSet<>();
        code.parts.forEach(part -> PortedParts.addWords(code.port.sourceOf(part), written));
        for (String name : written) {
            char last = name.charAt(name.length() - 1);
            if (last == '_' || Character.isDigit(last)) {
                avoided.add(name);
            }
        }
        Set<String> globals = code.port.printed.division().names().globals();
        for (Part part : code.parts) {
            List<Token> tokens = part.tokens();
            for (int i = 0; i < tokens.size(); i++) {
                String word = tokens.get(i).text();
                if (tokens.get(i).kind() != TokenKind.IDENTIFIER) {
                    continue;
                }
                words.add(word);
                boolean called = i + 1 < tokens.size() && tokens.get(i + 1).mark() == '(';
                if (part.declaration() instanceof Decl.Function || called) {
                    boolean field = i > 0 && tokens.get(i - 1).mark() == '.';
                    if (!field && (called || !written.contains(word)) && !globals.contains(word)) {
                        reserved.add(word);
                    }
                }
            }
        }
    }

    /** Whether a port has the same tokens for each that it has read and not dropped, and no other declaration there. */
    boolean agreeWith(PortedParts port, HeaderSelection header, LongPredicate isDropped) {
        Map<Long, Long> own = port.hashesIn(header.file());
        BitSet unread = header.unread();
        int matched = 0;
        for (int i = 0; i < positions.length; i++) {
            if (numbers[i] >= 0 && unread.get(numbers[i])) {
                continue;
            }
            Long other = own.get(positions[i]);
            if (other != null && other == hashes[i]) {
                matched++;
            } else if (!isDropped.test(positions[i])) {
                return false;
            }
        }
        for (Map.Entry<String, Helper> each : helpers.entrySet()) {
            List<Part> namesakes = port.onDemand.get(each.getKey());
            if (namesakes != null && !each.getValue().equals(Helper.of(namesakes, port))) {
                return false;
            }
        }
        return matched == own.size();
    }

    /** Whether a port that agrees has a name that those which it lacks would have contested. */
    boolean contestNamesOf(PortedParts port, SourceFile file) {
        NamesInUse names = port.printed.division().names();
        Set<String> taken = port.takenNames();
        for (String name : taken.size() < declared.size() ? taken : declared.keySet()) {
            for (Object key : taken.contains(name) ? declared.getOrDefault(name, List.of()) : List.of()) {
                String owner = owners.get(key);
                if (!port.hashesIn(file).containsKey(key)
                        && !port.onDemand.containsKey(key)
                        && (owner == null || names.globals().contains(owner) || !port.hasOnlyFunctions(name))) {
                    return true;
                }
            }
        }
        return intersect(names.globals(), reserved);
    }

    /** Whether the two can stand in one shader, though they may never have been ported together. */
    boolean canJoin(SummarisedDeclarations other) {
        if (intersect(declared.keySet(), other.reserved) || intersect(other.declared.keySet(), reserved)) {
            return false;
        }
        boolean fewer = declared.size() < other.declared.size();
        for (String name : (fewer ? declared : other.declared).keySet()) {
            List<Object> own = declared.get(name);
            List<Object> others = other.declared.get(name);
            if (own != null && others != null && !name.isEmpty() && !areCompatible(own, other, others)) {
                return false;
            }
        }
        return true;
    }

    /** What the sources declare under one name is overloaded there too, and is read together if it is read at all. */
    private boolean areCompatible(List<Object> own, SummarisedDeclarations other, List<Object> others) {
        for (Object key : own) {
            for (Object otherKey : others) {
                boolean ofOtherStructs = !Objects.equals(owners.get(key), other.owners.get(otherKey));
                if ((key instanceof String != otherKey instanceof String && !ofOtherStructs)
                        || (key.equals(otherKey) && !Objects.equals(helpers.get(key), other.helpers.get(key)))) {
                    return false;
                }
            }
        }
        return true;
    }

    boolean hosts(String identity) {
        Helper helper = helpers.get(identity);
        return helper != null && helper.host().equals(header);
    }

    private static boolean intersect(Set<String> one, Set<String> other) {
        Set<String> larger = one.size() < other.size() ? other : one;
        for (String name : one.size() < other.size() ? one : other) {
            if (larger.contains(name)) {
                return true;
            }
        }
        return false;
    }
}
