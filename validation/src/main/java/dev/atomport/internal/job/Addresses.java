package dev.atomport.internal.job;

import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.emulator.host.Pointee;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.ScalarKind;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The addresses of a workload's buffers as a job writes them, and as results are printed: {@code &nodes[2].next}, {@code &bytes+3}. */
public final class Addresses {
    private static final Pattern STEP =
            Pattern.compile("\\[(?<index>\\d{1,9})]|\\.(?<member>\\w+)|(?<bytes>[-+]\\d{1,9})$");

    private final List<HostMemory> memories;

    /** Those that have no address are left out. */
    public Addresses(List<HostMemory> memories) {
        this.memories = memories.stream()
                .filter(memory -> memory.resource().pointee() != null)
                .toList();
    }

    static boolean isAddress(JsonValue value) {
        return value instanceof JsonValue.Text text && text.text().startsWith("&");
    }

    /** The names that the addresses anywhere in a job may begin with. A name can itself hold a dot or a hyphen. */
    static Set<String> mentionedIn(Job job) {
        Set<String> names = new HashSet<>();
        job.resources().forEach(item -> addMentioned(item.data().written(), names));
        job.steps()
                .forEach(step -> step.updates()
                        .forEach(update -> addMentioned(update.data().written(), names)));
        job.expect()
                .forEach(expectation ->
                        addMentioned(expectation.contents().data().written(), names));
        return names;
    }

    private static void addMentioned(JsonValue value, Set<String> names) {
        if (value instanceof JsonValue.Entries object) {
            object.entries().values().forEach(entry -> addMentioned(entry.value(), names));
        } else if (value instanceof JsonValue.Items list) {
            list.items().forEach(item -> addMentioned(item, names));
        } else if (isAddress(value)) {
            names.addAll(namesIn(((JsonValue.Text) value).text()));
        }
    }

    /** The longest first. */
    private static List<String> namesIn(String address) {
        return IntStream.iterate(
                        Math.min(address.length(), JobLimits.ADDRESS_CHARACTERS), end -> end > 1, end -> end - 1)
                .filter(end -> end == address.length() || "[.+-".indexOf(address.charAt(end)) >= 0)
                .mapToObj(end -> address.substring(1, end))
                .toList();
    }

    /** A scalar of a job, which is an address or else what {@link ScalarText} reads. */
    long parse(JsonValue value, ScalarKind kind) {
        if (!isAddress(value)) {
            return ScalarText.parse(value, kind);
        } else if (!isWide(kind)) {
            throw JobProblem.JOB_WRONG_VALUE.refuse(
                    value.origin(),
                    "a value of type " + kind.spelling()
                            + "; an address goes into a pointer, a 64-bit integer or a pair of words");
        }
        String text = ((JsonValue.Text) value).text();
        List<String> names = namesIn(text);
        for (String name : names) {
            for (HostMemory memory : memories) {
                if (memory.name().equals(name)) {
                    return addressOf(memory) + offset(memory, text.substring(1 + name.length()), value.origin());
                }
            }
        }
        String name = names.isEmpty() ? "" : names.get(names.size() - 1);
        throw JobProblem.JOB_NO_SUCH_BUFFER.refuse(value.origin(), name);
    }

    private static boolean isWide(ScalarKind kind) {
        return kind.isInteger() && kind.bits() == Long.SIZE;
    }

    private static long addressOf(HostMemory memory) {
        return Objects.requireNonNull(memory.resource().pointee()).address();
    }

    /** An index may be that of the end, as in C. */
    private static long offset(HostMemory memory, String path, Origin origin) {
        DataShape shape = memory.shape();
        long offset = 0;
        Matcher step = STEP.matcher(path);
        for (int at = 0; at < path.length(); at = step.end()) {
            if (!step.region(at, path.length()).lookingAt()) {
                throw JobProblem.JOB_WRONG_VALUE.refuse(
                        origin, "an address such as \"&nodes\", \"&nodes[2].next\" or \"&bytes+3\"");
            } else if (step.group("bytes") != null) {
                offset += Long.parseLong(step.group("bytes"));
            } else if (step.group("member") != null) {
                DataShape.Part member = DataEncoder.member(shape, step.group("member"), origin);
                offset += member.offset();
                shape = member.shape();
            } else {
                DataShape.Part part = DataShapes.soleArray(shape);
                long index = Long.parseLong(step.group("index"));
                if (!(part.shape() instanceof DataShape.Series array) || index > array.length()) {
                    throw JobProblem.JOB_RESOURCE_MISMATCH.refuse(
                            origin, "'" + memory.name() + path.substring(0, at) + "' has no element " + index);
                }
                offset += part.offset() + index * array.stride();
                shape = array.element();
            }
        }
        return offset;
    }

    /** Text that a job reads back as the same value. */
    public String format(ScalarKind kind, long value) {
        int number = isWide(kind) ? Pointee.numberAt(value) : Pointee.MOST;
        HostMemory memory = number < memories.size() ? memories.get(number) : null;
        long offset = memory == null ? -1 : value - addressOf(memory);
        if (memory == null || offset < 0 || offset > memory.size()) {
            return ScalarText.format(kind, value);
        }
        DataShape.Part part = DataShapes.soleArray(memory.shape());
        String element = "";
        if (part.shape() instanceof DataShape.Series array && !array.vector() && offset >= part.offset()) {
            long index = Math.min(array.length(), (offset - part.offset()) / Math.max(1, array.stride()));
            offset -= part.offset() + index * array.stride();
            element = "[" + index + "]";
        }
        return "&" + memory.name() + element + (offset == 0 ? "" : "+" + offset);
    }
}
