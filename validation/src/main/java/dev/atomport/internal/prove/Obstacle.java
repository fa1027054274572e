package dev.atomport.internal.prove;

import dev.atomport.internal.source.Origin;

/**
 * A pair of places that stands in the way of a proof.
 *
 * @param differs whether the port is known to be weaker there, and not merely unlike its source
 */
public record Obstacle(String reason, Origin source, Origin port, boolean differs) {
    static Obstacle unmatched(String reason, Origin source, Origin port) {
        return new Obstacle(reason, source, port, false);
    }

    static Obstacle difference(String reason, Origin source, Origin port) {
        return new Obstacle(reason, source, port, true);
    }
}
