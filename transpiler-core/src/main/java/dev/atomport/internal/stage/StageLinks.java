package dev.atomport.internal.stage;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one port must do to link with the ports of the stages before and after it.
 *
 * @param inputs all of them in their final form and order, or empty if they stay as they are; likewise {@code outputs}
 * @param fed whether the run has a stage before this one that gives all its inputs
 * @param legacyPosition whether {@code POSITION} is Direct3D 9's, or null if no other stage tells
 * @param tessellation what the other tessellation stage and this one state together, if that is known
 * @param failures why it may not link with another port
 */
public record StageLinks(
        List<SignatureElement> inputs,
        List<SignatureElement> outputs,
        boolean fed,
        @Nullable Boolean legacyPosition,
        @Nullable Tessellation tessellation,
        List<String> failures) {
    public static final StageLinks NONE = new StageLinks(List.of(), List.of(), false, null, null, List.of());

    public List<SignatureElement> side(boolean output) {
        return output ? outputs : inputs;
    }

    public void report(Origin entry, Diagnostics diagnostics) {
        failures.forEach(failure -> diagnostics.report(EntryProblem.STAGES_DO_NOT_LINK, entry, failure));
    }

    /** Warns of a variable that only another setting of a kept switch than the planned one has. */
    public static void reportUnplanned(String name, Origin origin, Diagnostics diagnostics) {
        diagnostics.report(
                EntryProblem.STAGES_DO_NOT_LINK,
                origin,
                "'" + name + "' depends on a kept switch, so its place was not agreed with the other stage; declare the"
                        + " same variables in the same order in both");
    }
}
