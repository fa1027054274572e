package dev.atomport.internal.events;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Event;
import dev.atomport.internal.emulator.host.EventObserver;
import dev.atomport.internal.emulator.host.Pointee;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.job.Addresses;
import dev.atomport.internal.job.HostMemory;
import dev.atomport.internal.job.ShaderParameter;
import dev.atomport.internal.job.Workload;
import dev.atomport.internal.source.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lists what a run prints, and its accesses to one resource or shared variable. */
public final class RunLog implements EventObserver {
    private static final int MOST_ROWS = 10_000;

    private final @Nullable String traced;
    private final Addresses addresses;
    private final Set<ResourceSlot> slots = new HashSet<>();

    /** What the traced buffer is called where a pointer leads to it, if it has an address. */
    private @Nullable String addressed;

    /** What the next event's place must begin with; null if its slot says that it is wanted. */
    private @Nullable String wanted;

    /** These two keep one more than is shown, which tells that there were more. */
    private final List<Event> events = new ArrayList<>();

    private final List<Message> messages = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Message(String who, Instruction.Print print, long[] values) {}

    /**
     * Traces what a job or the shader calls by a name, if one is given.
     *
     * @throws dev.atomport.internal.diagnostic.Refusal if nothing has the name
     */
    public RunLog(Program program, Workload workload, @Nullable String traced) {
        this.traced = traced;
        addresses = workload.addresses();
        Set<String> known = new LinkedHashSet<>();
        program.ir().shared().forEach(shared -> known.add(shared.variable().name()));
        for (ShaderParameter parameter : ShaderParameter.of(program)) {
            if (traced != null && parameter.port() == null) {
                known.addAll(parameter.names());
                slots.addAll(parameter.names().contains(traced) ? parameter.slots() : List.of());
            }
        }
        for (HostMemory memory : workload.memories()) {
            Pointee pointee = memory.resource().pointee();
            if (pointee != null) {
                known.add(pointee.name());
                ShaderParameter parameter = memory.parameter();
                boolean bound = parameter != null && slots.contains(parameter.slot());
                addressed = bound || pointee.name().equals(traced) ? pointee.name() : addressed;
            }
        }
        if (traced != null && !known.contains(traced)) {
            throw EventProblem.NOTHING_TO_TRACE.refuse(
                    program.ir().origin(), traced, known.isEmpty() ? "none" : String.join(", ", known));
        }
    }

    @Override
    public boolean wants(int invocation, @Nullable ResourceSlot slot) {
        wanted = slot == null ? traced : slot.isPointer() ? addressed : null;
        return traced != null
                && events.size() <= MOST_ROWS
                && (slot == null ? slots.isEmpty() : wanted != null || slots.contains(slot));
    }

    @Override
    public void saw(Event event) {
        String place = EventTable.place(event) + ".";
        if (wanted == null || place.startsWith(wanted + ".") || place.startsWith(wanted + "[")) {
            events.add(event);
        }
    }

    @Override
    public boolean wantsPrints() {
        return messages.size() <= MOST_ROWS;
    }

    @Override
    public void printed(String who, Instruction.Print print, long[] values) {
        messages.add(new Message(who, print, values));
    }

    /** A table of the messages if there were any, and one of the accesses if they were asked for. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (!messages.isEmpty()) {
            lines.add(count(messages, " message", " messages") + " printed:");
            lines.addAll(printed(shown(messages)));
        }
        if (traced != null) {
            lines.add(count(events, " access", " accesses") + " to " + traced + (events.isEmpty() ? "" : ":"));
            lines.addAll(events.isEmpty() ? List.of() : EventTable.lines(shown(events), addresses));
        }
        return lines;
    }

    private static List<String> printed(List<Message> messages) {
        Function<Origin, String> lineOf = EventTable.lineNames(
                messages.stream().map(message -> message.print().origin()));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("invocation", "line", "message")));
        for (Message message : messages) {
            // No control character of a shader's reaches the terminal.
            List<String> text = PrintFormat.message(message.print(), message.values())
                    .replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?")
                    .lines()
                    .toList();
            rows.add(List.of(
                    EventTable.who(message.who()),
                    lineOf.apply(message.print().origin()),
                    text.isEmpty() ? "" : text.get(0)));
            text.stream().skip(1).forEach(line -> rows.add(List.of("", "", line)));
        }
        return EventTable.align(rows);
    }

    private static <T> List<T> shown(List<T> all) {
        return all.subList(0, Math.min(all.size(), MOST_ROWS));
    }

    private static String count(List<?> all, String one, String many) {
        return (all.size() > MOST_ROWS ? "the first " : "") + shown(all).size() + (all.size() == 1 ? one : many);
    }
}
