package dev.atomport.internal.compare;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Event;
import dev.atomport.internal.emulator.host.EventObserver;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.job.ShaderParameter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists the accesses of a run to one resource or shared variable. */
public final class AccessTrace implements EventObserver {
    private static final int MOST_EVENTS = 10_000;

    private final String name;
    private final Set<ResourceSlot> slots = new HashSet<>();
    private final List<Event> events = new ArrayList<>();
    private boolean more;

    /**
     * Traces what a job or the shader calls by a name.
     *
     * @throws Refusal if nothing has the name
     */
    public AccessTrace(Program program, String name) {
        this.name = name;
        List<String> known = new ArrayList<>();
        program.ir().shared().forEach(shared -> known.add(shared.variable().name()));
        for (ShaderParameter parameter : ShaderParameter.of(program)) {
            if (parameter.port() == null) {
                known.addAll(parameter.names());
                slots.addAll(parameter.names().contains(name) ? parameter.slots() : List.of());
            }
        }
        if (!known.contains(name)) {
            throw CompareProblem.NOTHING_TO_TRACE.refuse(
                    program.ir().origin(),
                    name,
                    known.isEmpty() ? "none" : String.join(", ", new LinkedHashSet<>(known)));
        }
    }

    @Override
    public boolean wants(int invocation, @Nullable ResourceSlot slot) {
        return !more && (slot == null ? slots.isEmpty() : slots.contains(slot));
    }

    @Override
    public void saw(Event event) {
        if (!slots.isEmpty() || EventTable.place(event).split("[.\\[]", 2)[0].equals(name)) {
            more = events.size() == MOST_EVENTS;
            if (!more) {
                events.add(event);
            }
        }
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add((more ? "the first " : "") + events.size() + (events.size() == 1 ? " access" : " accesses") + " to "
                + name + (events.isEmpty() ? "" : ":"));
        lines.addAll(events.isEmpty() ? List.of() : EventTable.lines(events));
        return lines;
    }
}
