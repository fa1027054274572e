package dev.atomport.internal.prove.trace;

import dev.atomport.internal.prove.graph.Node;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Ordering;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A side effect of an invocation, or the beginning or end of a loop. Plain stores that follow each other are one event, and
 * so are fences.
 */
public final class Event {
    /** What happens. */
    public enum Kind {
        STORE("store"),
        VOLATILE_LOAD("volatile load"),
        ATOMIC("atomic"),
        BARRIER("barrier"),
        INTERLOCK("interlock"),
        LOOP("loop"),
        /** Its operand is the condition for another iteration. */
        REPEAT("end of a loop"),
        RAY("ray operation"),
        DISCARD("discard"),
        OUTPUTS("output"),
        EMIT("emitted vertex"),
        END_PRIMITIVE("end of a primitive"),
        /** What follows is done by another invocation of a patch. */
        INVOCATION("invocation");

        private final String noun;

        Kind(String noun) {
            this.noun = noun;
        }

        public String noun() {
            return noun;
        }
    }

    private final Kind kind;
    private final List<Object> detail;
    private final Node guard;
    private final List<Node> operands;
    private final Origin origin;
    private final Map<Object, Node> values = new LinkedHashMap<>();
    private final Map<Object, Origin> origins = new HashMap<>();
    private final List<Fence> fences = new ArrayList<>();
    private @Nullable AtomicStrength strength;

    /** Where it stands in its trace, and what the memory that it changes was last changed by. */
    private long number;

    private @Nullable Event previous;
    private boolean observed;

    /**
     * In what an atomic may be stronger than its partner.
     *
     * @param writes false for a load
     * @param reads false for a store
     * @param onFailure null unless it is a compare-exchange that acquires less when it fails
     */
    public record AtomicStrength(
            Ordering.Scope scope,
            boolean reads,
            boolean writes,
            boolean isVolatile,
            @Nullable Ordering onFailure) {}

    Event(Kind kind, List<Object> detail, Node guard, List<Node> operands, Origin origin) {
        this.kind = kind;
        this.detail = detail;
        this.guard = guard;
        this.operands = operands;
        this.origin = origin;
    }

    public Kind kind() {
        return kind;
    }

    /** What must be equal besides, such as the resource and an atomic's operation. */
    public List<Object> detail() {
        return detail;
    }

    /** When it happens, within an iteration of the loop that holds it. */
    public Node guard() {
        return guard;
    }

    public List<Node> operands() {
        return operands;
    }

    public Origin origin() {
        return origin;
    }

    /** What is written: by byte offset, by channel, or by the name of an output. */
    public Map<Object, Node> values() {
        return values;
    }

    public Origin originOf(Object place) {
        return origins.getOrDefault(place, origin);
    }

    void write(Object place, Node value, Origin at) {
        values.put(place, value);
        origins.put(place, at);
    }

    public List<Fence> fences() {
        return fences;
    }

    public @Nullable AtomicStrength strength() {
        return strength;
    }

    void setStrength(AtomicStrength given) {
        strength = given;
    }

    long number() {
        return number;
    }

    @Nullable
    Event previous() {
        return previous;
    }

    void place(long position, @Nullable Event after) {
        number = position;
        previous = after;
    }

    /** Whether a load has seen what it left, so that it can no longer change. */
    boolean isObserved() {
        return observed;
    }

    void observe() {
        observed = true;
    }
}
