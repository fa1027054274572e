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
 * plan is {@linkplain #revised made} from what all decided, and those that decided otherwise are ported again. Immutable.
 */
public final class ProjectPlan {
    private final StagePlan stages;
    private final boolean complete;
    private final Map<Object, Object> held;
    private final Map<Decisions.Key, Decisions.Claim> bindings;
    private final Set<Decisions.Key> uses;

    /** For a shader that is ported alone. */
    public ProjectPlan(StagePlan stages) {
        this(stages, false);
    }

    /** With {@code complete}, no other run has a shader that shares a header with this one's. */
    public ProjectPlan(StagePlan stages, boolean complete) {
        this(stages, complete, new ConcurrentHashMap<>(), Map.of(), Set.of());
    }

    private ProjectPlan(
            StagePlan stages,
            boolean complete,
            Map<Object, Object> held,
            Map<Decisions.Key, Decisions.Claim> bindings,
            Set<Decisions.Key> uses) {
        this.stages = stages;
        this.complete = complete;
        this.held = held;
        this.bindings = bindings;
        this.uses = uses;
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
     * The plan that follows from what the ports decided, in the project's order.
     *
     * @param disputed the headers whose ports differ; elsewhere a difference in use has changed nothing
     */
    public ProjectPlan revised(List<Decisions.Made> ports, Set<String> disputed) {
        Map<Decisions.Key, Decisions.Claim> agreed = AgreeBindings.run(
                ports.stream().map(Decisions.Made::claims).distinct().toList());
        return new ProjectPlan(stages, complete, held, agreed, anticipating(ports, disputed).uses);
    }

    /** The same with only the uses, which later ports cannot overturn. It is this plan if none is new. */
    public ProjectPlan anticipating(Collection<Decisions.Made> ports, Set<String> disputed) {
        Set<Decisions.Key> more = new HashSet<>();
        for (Decisions.Made port : ports) {
            for (Decisions.Key key : port.used()) {
                if (disputed.contains(key.header()) && !uses.contains(key)) {
                    more.add(key);
                }
            }
        }
        if (more.isEmpty()) {
            return this;
        }
        more.addAll(uses);
        return new ProjectPlan(stages, complete, held, bindings, more);
    }

    /** Whether a port keeps to the plan, as far as that has been made. */
    public boolean allows(Decisions.Made port) {
        for (Decisions.Key key : uses.size() < port.unused().size() ? uses : port.unused()) {
            if (uses.contains(key)
                    && port.unused().contains(key)
                    && !port.used().contains(key)) {
                return false;
            }
        }
        for (Decisions.Claim claim : bindings.isEmpty() ? List.<Decisions.Claim>of() : port.claims()) {
            if (claim.key() != null && !claim.equals(bindings.get(claim.key()))) {
                return false;
            }
        }
        return true;
    }
}
