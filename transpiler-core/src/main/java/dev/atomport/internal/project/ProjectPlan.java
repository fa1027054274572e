package dev.atomport.internal.project;

import dev.atomport.internal.tree.Decisions;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What the shaders of a project agree on: how their stages link, and the bindings, stored layouts and image formats of what
 * their kept headers declare. The links are planned beforehand. For the rest, every shader is ported once by itself, the
 * plan is {@linkplain #revise made} from what all decided, and those that decided otherwise are ported again.
 */
public final class ProjectPlan {
    private final StagePlan stages;
    private final boolean complete;
    private final Map<Object, Object> held = new ConcurrentHashMap<>();
    private Map<Decisions.Key, Decisions.Claim> bindings = Map.of();
    private final Set<Decisions.Key> uses = new HashSet<>();

    /** For a shader that is ported alone. */
    public ProjectPlan(StagePlan stages) {
        this(stages, false);
    }

    /** With {@code complete}, no other run has a shader that shares a header with this one's. */
    public ProjectPlan(StagePlan stages, boolean complete) {
        this.stages = stages;
        this.complete = complete;
    }

    public StagePlan stages() {
        return stages;
    }

    public boolean isComplete() {
        return complete;
    }

    /** The plan as one attempt at a port sees it. */
    public Decisions draft(boolean sharesHeaders) {
        return new Decisions(sharesHeaders, complete, bindings, uses);
    }

    /** What a draft decided, in parts that are held once for all that decide alike. Thread-safe. */
    public Decisions.Made record(Decisions draft) {
        Decisions.Made made = draft.made();
        if (held.get(made) instanceof Decisions.Made same) {
            return same;
        }
        return once(new Decisions.Made(
                once(made.claims().stream().map(this::once).toList()), setOnce(made.used()), setOnce(made.unused())));
    }

    /** An equal set, which is held once for all shaders, as its members are. Thread-safe. */
    public <T> Set<T> setOnce(Set<T> members) {
        return once(Set.copyOf(members.stream().map(this::once).toList()));
    }

    @SuppressWarnings("unchecked") // a value is held under one that equals it
    private <T> T once(T value) {
        return (T) held.computeIfAbsent(value, same -> same);
    }

    /**
     * Makes the plan from what the ports decided, in the project's order. No port may be under way.
     *
     * @param disputed the headers whose ports differ; elsewhere a difference in use has changed nothing
     */
    public void revise(List<Decisions.Made> ports, Set<String> disputed) {
        bindings = AgreeBindings.run(
                ports.stream().map(Decisions.Made::claims).distinct().toList());
        anticipate(ports, disputed);
    }

    /** Takes only the uses, which later ports cannot overturn, and returns whether any is new. No port may be under way. */
    public boolean anticipate(Collection<Decisions.Made> ports, Set<String> disputed) {
        int before = uses.size();
        for (Decisions.Made port : ports) {
            port.used().stream().filter(key -> disputed.contains(key.header())).forEach(uses::add);
        }
        return uses.size() > before;
    }

    /** Whether a port keeps to the plan, as far as that has been made. */
    public boolean allows(Decisions.Made port) {
        return port.unused().stream()
                        .noneMatch(key -> uses.contains(key) && !port.used().contains(key))
                && port.claims().stream()
                        .allMatch(claim ->
                                claim.key() == null || bindings.isEmpty() || claim.equals(bindings.get(claim.key())));
    }
}
