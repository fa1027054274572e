package dev.atomport.internal.check.hlsl;

import dev.atomport.Diagnostic;
import dev.atomport.internal.check.hlsl.expressions.BitField;
import dev.atomport.internal.check.hlsl.templates.TypeTemplate;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a name stands for. */
public sealed interface Entity {
    /** A variable of the tree. */
    record Stored(Variable variable) implements Entity {}

    /** A value that is spelled out wherever it is named, such as a member of a {@code cbuffer}. */
    record Computed(Function<Origin, Expr> at) implements Entity {}

    /** A field, which needs an object; {@code bits} says which part of it a bit field is. */
    record InstanceField(
            StructType owner,
            int index,
            HlslType type,
            @Nullable BitField bits) implements Entity {}

    /** The functions that share a name. */
    record Functions(List<Overload> overloads) implements Entity {}

    /** A struct, enum or alias. */
    record TypeName(HlslType type) implements Entity {}

    /** A struct or alias that takes arguments. */
    record Generic(TypeTemplate template) implements Entity {}

    /** A namespace. */
    record Namespace(HlslScope members) implements Entity {}

    /** A name whose declaration was refused; a local's reason is already among those of its function. */
    record Unusable(Diagnostic reason, boolean local) implements Entity {
        public Refusal refuse(String name, Origin use) {
            if (local) {
                return new Refusal(reason);
            }
            List<Diagnostic.Related> related = new ArrayList<>();
            related.add(new Diagnostic.Related("because of this", reason.location()));
            Diagnostic here = HlslCheckProblem.UNUSABLE.at(use, name, reason.message());
            related.addAll(here.related());
            String message = reason.code().equals(here.code()) ? reason.message() : here.message();
            return new Refusal(new Diagnostic(here.severity(), here.code(), message, here.location(), related));
        }
    }
}
