package dev.atomport.internal.check.glsl;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Variable;
import java.util.List;
import java.util.Map;

/** What a declared name stands for. */
public sealed interface GlslEntity {
    /** A variable, constant or resource. */
    record OfVariable(Variable variable) implements GlslEntity {}

    /** A member of a block that has no instance name. */
    record OfBlockMember(Variable buffer, int index) implements GlslEntity {}

    /** A struct. */
    record OfStruct(StructType type) implements GlslEntity {}

    /** A uniform struct, or {@code dimensions} arrays of them, whose members became uniforms of their own. */
    record OfSplitUniform(int dimensions, Map<String, GlslEntity> members) implements GlslEntity {}

    /** A name whose declaration failed. */
    record Unusable(Diagnostic reason) implements GlslEntity {
        /** What cannot be ported is reported where it is used; a mistake is reported once, where it was made. */
        public Refusal refuse(Origin use) {
            if (!reason.code().equals(GlslCheckProblem.UNSUPPORTED.code())) {
                return new Refusal(reason);
            }
            Diagnostic.Related cause = new Diagnostic.Related("because of this declaration", reason.location());
            return new Refusal(
                    new Diagnostic(reason.severity(), reason.code(), reason.message(), use.location(), List.of(cause)));
        }
    }
}
