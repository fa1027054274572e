package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.builtins.GlslLimits;
import dev.atomport.internal.check.glsl.expressions.GlslConversions;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Arrays that are declared without a size take it from the largest constant index that they are given (4.1.9), or from
 * a layout that follows them. It is known only at the end, when this rewrites their types.
 */
public final class GlslArraySizes {
    private final Map<Variable, Usage> variables = new LinkedHashMap<>();
    private final Map<BuiltIn, Usage> builtIns = new HashMap<>();

    private record BuiltIn(SystemValue value, boolean output) {}

    private static final class Usage {
        /** The length if an index is not constant; {@link Type.Array#UNSIZED} if there is then none. */
        private final int fullLength;

        private int length = 1;
        private @Nullable Origin variableIndex;
        private Type.@Nullable Array stated;

        Usage(int fullLength) {
            this.fullLength = fullLength;
        }

        Type.Array apply(Type.Array array) {
            return stated != null
                    ? stated
                    : new Type.Array(array.element(), variableIndex == null ? length : fullLength);
        }
    }

    /** Starts to follow a variable if it is an array without a size. */
    public void watch(Variable variable, int fullLength) {
        if (variable.type() instanceof Type.Array array) {
            GlslTypes.requireSized(array.element(), variable.name(), variable.origin());
            if (!array.isSized()) {
                variables.put(variable, new Usage(fullLength));
            }
        }
    }

    /** Gives a followed variable its size; false if it is not one that awaits this size. */
    boolean state(Variable variable, Type.Array type) {
        Usage usage = variables.get(variable);
        boolean awaited =
                usage != null && usage.stated == null && type.element().equals(Types.element(variable.type()));
        if (usage != null && awaited) {
            usage.stated = type;
        }
        return awaited;
    }

    public void state(SystemValue value, boolean output, Type.Array type) {
        usage(value, output).stated = type;
    }

    /** A built-in's type as far as it is known. */
    public Type statedType(SystemValue value, boolean output) {
        Type stated = GlslTypes.isUnsized(value.type()) ? usage(value, output).stated : null;
        return stated == null ? value.type() : stated;
    }

    private Usage usage(SystemValue value, boolean output) {
        return builtIns.computeIfAbsent(new BuiltIn(value, output), key -> new Usage(GlslLimits.CLIP_DISTANCES));
    }

    public void noteIndex(Expr array, Expr index) {
        if (!GlslTypes.isUnsized(array.type())) {
            return;
        }
        Usage usage = array instanceof Expr.SystemRef system
                ? usage(system.value(), system.output())
                : array instanceof Expr.Ref ref ? variables.get(ref.variable()) : null;
        if (usage != null && Constants.integer(index).isPresent()) {
            usage.length =
                    Math.max(usage.length, GlslConversions.constant(index, "the index", 0, Limits.COMPONENTS - 1) + 1);
        } else if (usage != null && usage.variableIndex == null) {
            usage.variableIndex = index.origin();
        }
    }

    /** A variable's type with its final size. */
    Type typeOf(Variable variable) {
        Usage usage = variables.get(variable);
        return usage == null ? variable.type() : usage.apply((Type.Array) variable.type());
    }

    /** The shader with every size filled in. Only an array of resources may stay without one. */
    public Shader apply(Shader shader, Diagnostics diagnostics) {
        if (variables.isEmpty() && builtIns.isEmpty()) {
            return shader;
        }
        for (Map.Entry<Variable, Usage> entry : variables.entrySet()) {
            Type type = typeOf(entry.getKey());
            Origin index = entry.getValue().variableIndex;
            if (index != null && GlslTypes.isUnsized(type) && !Types.isHandle(Types.innermost(type))) {
                diagnostics.report(
                        GlslCheckProblem.UNSIZED,
                        index,
                        "to take an index that is not constant, '"
                                + entry.getKey().name() + "'");
            }
        }
        return new Resize().rewrite(shader);
    }

    private final class Resize extends Rewriter {
        Resize() {
            super(Form.ARRAY);
        }

        @Override
        protected Variable changeVariable(Variable variable) {
            return super.changeVariable(
                    variables.containsKey(variable) ? variable.withType(typeOf(variable)) : variable);
        }

        @Override
        protected Expr expression(Expr expr) {
            Expr result = super.expression(expr);
            if (result instanceof Expr.SystemRef ref && ref.type() instanceof Type.Array array && !array.isSized()) {
                return new Expr.SystemRef(
                        ref.value(),
                        ref.output(),
                        ref.vertex(),
                        usage(ref.value(), ref.output()).apply(array),
                        ref.origin());
            }
            return result;
        }
    }
}
