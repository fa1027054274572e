package dev.atomport.internal.prove;

import dev.atomport.Location;
import dev.atomport.internal.prove.trace.Assumption;
import java.util.EnumSet;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What came of trying to prove a port.
 *
 * @param obstacle null if it is proved
 * @param assumptions that the proof used
 */
public record Proof(@Nullable Obstacle obstacle, Set<Assumption> assumptions) {
    static Proof failed(Obstacle obstacle) {
        return new Proof(obstacle, Set.of());
    }

    Proof assuming(Assumption more) {
        Set<Assumption> all = EnumSet.of(more);
        all.addAll(assumptions);
        return proved() ? new Proof(null, all) : this;
    }

    public boolean proved() {
        return obstacle == null;
    }

    /** Whether the port orders less than its source, or has other stage modes. */
    public boolean differs() {
        return obstacle != null && obstacle.differs();
    }

    /** A line for the user. */
    public String summary() {
        if (obstacle != null) {
            Location source = obstacle.source().location();
            Location port = obstacle.port().location();
            return (obstacle.differs() ? "source and port differ: " : "not proved: ") + obstacle.reason() + " ("
                    + source.file() + ":" + source.line() + " and " + port.file() + ":" + port.line() + ")";
        }
        StringJoiner text = new StringJoiner("; ", ", assuming that ", "").setEmptyValue("");
        assumptions.forEach(assumption -> text.add(assumption.text()));
        return "proved for every input and schedule" + text;
    }
}
