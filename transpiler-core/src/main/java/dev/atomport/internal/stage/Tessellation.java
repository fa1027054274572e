package dev.atomport.internal.stage;

import dev.atomport.Language;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tessellator's settings, which each language divides between the hull and the domain shader in its own way.
 *
 * @param layout GLSL's qualifiers, the domain first. A GLSL hull shader has the smallest domain with the levels that it sets
 * @param points how many control points the hull shader gives; 0 for a domain shader alone
 */
public record Tessellation(List<ExecutionMode> layout, int points) {
    /** From the fewest levels to the most. */
    public static final List<ExecutionMode> DOMAINS =
            List.of(ExecutionMode.ISOLINES, ExecutionMode.TRIANGLES, ExecutionMode.QUADS);

    /** What a hull shader with these settings and a domain shader come to together, or null if they do not fit. */
    public @Nullable Tessellation before(Tessellation domain, Language language) {
        if (language == Language.HLSL) {
            return corners() == domain.corners() ? this : null;
        }
        return corners() <= domain.corners() ? new Tessellation(domain.layout, points) : null;
    }

    public int corners() {
        return DOMAINS.indexOf(layout.get(0)) + 2;
    }
}
