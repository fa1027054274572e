package dev.atomport.internal.check.hlsl;

import dev.atomport.internal.check.hlsl.resources.HlslPipeline;
import dev.atomport.internal.check.hlsl.resources.HlslPointers;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.diagnostic.Problem;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.syntax.NameSyntax;
import org.jspecify.annotations.Nullable;

/** Finds what names mean. */
public final class NameLookup {
    private final HlslUnit unit;

    NameLookup(HlslUnit unit) {
        this.unit = unit;
    }

    /** The meaning of a name less its last template arguments; null if the shader does not declare it. */
    public @Nullable Entity find(NameSyntax name, HlslScope scope, boolean typesOnly) {
        if (HlslPipeline.isEnumerator(name) || HlslPointers.isType(name) || HlslPointers.isFunction(name)) {
            return null;
        }
        Entity found = name.isQualified()
                ? qualifier(name, scope).member(name.text(), typesOnly)
                : scope.find(name.text(), typesOnly);
        if (found instanceof Entity.Unusable unusable) {
            throw unusable.refuse(name.text(), name.origin());
        }
        return found;
    }

    /** The scope that all but the last part of a qualified name lead to. */
    public HlslScope qualifier(NameSyntax name, HlslScope scope) {
        HlslScope at = name.global() ? unit.globalScope : null;
        for (NameSyntax.Part part : name.parts().subList(0, name.parts().size() - 1)) {
            Entity entity = at == null ? scope.find(part.text(), true) : at.member(part.text(), true);
            if (entity == null && (part.text().equals("vk") || part.text().equals("dx"))) {
                throw HlslCheckProblem.NOT_PORTED.refuse(
                        name.origin(), "'" + part.text() + "::" + name.text() + "'", "it is an extension of DXC's");
            }
            at = membersOf(entity, part, scope);
        }
        return at == null ? scope : at;
    }

    private HlslScope membersOf(@Nullable Entity entity, NameSyntax.Part part, HlslScope scope) {
        if (entity instanceof Entity.Namespace namespace) {
            return namespace.members();
        } else if (entity instanceof Entity.Unusable unusable) {
            throw unusable.refuse(part.text(), part.origin());
        }
        HlslType type = entity == null ? null : unit.types.named(entity, part, scope);
        HlslScope members = type == null ? null : unit.structs.membersOf(type);
        if (members == null) {
            throw HlslCheckProblem.NOT_A_SCOPE.refuse(part.origin(), part.text());
        }
        return members;
    }

    /** Why a name that the shader does not declare cannot be used. */
    public static Refusal unknown(NameSyntax name, Problem otherwise) {
        Refusal refusal = UnportableNames.refusal(name.text(), name.origin());
        return refusal != null ? refusal : otherwise.refuse(name.origin(), name.text());
    }
}
