package dev.atomport.internal.events;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Event;
import dev.atomport.internal.emulator.host.EventObserver;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.job.ShaderParameter;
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
    private final Set<ResourceSlot> slots = new HashSet<>();

    /** These two keep one more than is shown, which tells that there were more. */
    private final List<Event> events = new ArrayList<>();

    private final List<Message> messages = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Message(String who, Instruction.Print print, long[] values) {}

    /**
     * Traces what a job or the shader calls by a name, if one is given.
     *
     * @throws Refusal if nothing has the name
     */
    public RunLog(Program program, @Nullable String traced) {
        this.traced = traced;
        Set<String> known = new LinkedHashSet<>();
        program.ir().shared().forEach(shared -> known.add(shared.variable().name()));
        for (ShaderParameter parameter : ShaderParameter.of(program)) {
            if (traced != null && parameter.port() == null) {
                known.addAll(parameter.names());
                slots.addAll(parameter.names().contains(traced) ? parameter.slots() : List.of());
            }
        }
        if (traced != null && !known.contains(traced)) {
            throw EventProblem.NOTHING_TO_TRACE.refuse(
                    program.ir().origin(), traced, known.isEmpty() ? "none" : String.join(", ", known));
        }
    }

    @Override
    public boolean wants(int invocation, @Nullable ResourceSlot slot) {
        return traced != null && events.size() <= MOST_ROWS && (slot == null ? slots.isEmpty() : slots.contains(slot));
    }

    @Override
    public void saw(Event event) {
        if (!slots.isEmpty() || EventTable.place(event).split("[.\\[]", 2)[0].equals(traced)) {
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
            lines.addAll(events.isEmpty() ? List.of() : EventTable.lines(shown(events)));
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
