package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.BufferLayout;
import dev.atomport.internal.check.hlsl.types.BufferPackings;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Binding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The constants that are declared outside any {@code cbuffer}. Each stands as a variable of its own until all are
 * known, and then becomes a member of one buffer, as in DXC: {@code float scale;} is {@code cbuffer Globals { float
 * scale; }}.
 */
@Contract(accepts = {Form.UNDECLARED_SYMBOL, Form.WRITTEN_VALUE})
public final class LooseGlobals {
    private final Map<Variable, Field> fields = new LinkedHashMap<>();
    private @Nullable Variable placeholder;

    /** The variable that stands for a field for now. The buffer takes the place of the first in the output. */
    Variable add(Field field, List<Decl> output) {
        if (placeholder == null) {
            placeholder = new Variable(
                    "Globals",
                    Type.INT,
                    Variable.Storage.RESOURCE,
                    field.origin().derived());
            output.add(new Decl.Resource(
                    placeholder, Binding.UNSTATED, field.declaration().derived()));
        }
        Variable variable = new Variable(field.name(), field.type(), Variable.Storage.RESOURCE, field.origin());
        fields.put(variable, field);
        return variable;
    }

    public Shader gather(Shader shader, BufferLayout layout) {
        if (placeholder == null) {
            return shader;
        }
        // Those without a register follow those with one.
        List<Variable> order = new ArrayList<>(fields.keySet());
        order.sort(Comparator.comparing(
                variable -> Objects.requireNonNull(fields.get(variable)).offset() < 0));
        List<Field> members = new ArrayList<>();
        IdentityHashMap<Variable, Integer> indices = new IdentityHashMap<>();
        for (Variable variable : order) {
            indices.put(variable, members.size());
            members.add(fields.get(variable));
        }
        Origin cause = placeholder.origin();
        StructType content = new StructType("Globals", members, cause, cause);
        Variable buffer = placeholder.withType(
                BufferPackings.under(layout, ConstantBlock.typeOf(BufferType.Kind.CONSTANT, content)));
        return new Gatherer(placeholder, buffer, indices).rewrite(shader);
    }

    private static final class Gatherer extends Rewriter {
        private final Variable buffer;
        private final IdentityHashMap<Variable, Integer> indices;

        Gatherer(Variable placeholder, Variable buffer, IdentityHashMap<Variable, Integer> indices) {
            super(Form.RESOURCE);
            this.buffer = remember(placeholder, buffer);
            this.indices = indices;
        }

        @Override
        protected Expr expression(Expr expr) {
            Integer index = expr instanceof Expr.Ref ref ? indices.get(ref.variable()) : null;
            return index == null ? super.expression(expr) : ConstantBlock.member(buffer, index, expr.origin());
        }
    }
}
