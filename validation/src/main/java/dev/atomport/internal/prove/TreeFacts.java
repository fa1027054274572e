package dev.atomport.internal.prove;

import dev.atomport.Language;
import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a proof must know of a shader and its IR does not hold. */
final class TreeFacts {
    private TreeFacts() {}

    /** In the IR it is a shuffle, which unlike it may be given a different lane by each invocation. */
    static @Nullable Expr computedBroadcast(Shader shader) {
        return CodeSearch.reached(
                shader,
                expr -> expr instanceof Expr.Intrinsic call
                        && call.builtin() == Builtin.BROADCAST
                        && Constants.evaluate(call.arguments().get(1)) == null,
                Form.INTRINSIC);
    }

    /** Whether it has a {@code clamp} or {@code smoothstep} whose bounds may be in the wrong order. The IR has the formula, but GLSL has no result. */
    static boolean hasComputedBounds(Shader shader) {
        return CodeSearch.reached(
                        shader,
                        expr -> expr instanceof Expr.Intrinsic call
                                && (call.builtin() == Builtin.CLAMP || call.builtin() == Builtin.SMOOTHSTEP)
                                && !areInOrder(call.arguments()
                                        .subList(
                                                call.builtin() == Builtin.CLAMP ? 1 : 0,
                                                call.builtin() == Builtin.CLAMP ? 3 : 2)),
                        Form.INTRINSIC)
                != null;
    }

    private static boolean areInOrder(List<Expr> bounds) {
        Constant low = Constants.evaluate(bounds.get(0));
        Constant high = Constants.evaluate(bounds.get(1));
        ScalarKind kind = Types.kind(bounds.get(0).type());
        return low != null
                && high != null
                && low.size() == high.size()
                && IntStream.range(0, low.size()).allMatch(i -> kind.decode(low.get(i)) <= kind.decode(high.get(i)));
    }

    /** The index of a subpass input. */
    static int attachmentOf(Variable input, Shader shader) {
        return shader.all(Decl.Resource.class).stream()
                .filter(resource -> resource.variable().equals(input))
                .mapToInt(resource -> resource.binding().offset())
                .findFirst()
                .orElse(0);
    }

    /** By a variable, a member, a function's result or a default. */
    static boolean hasRelaxedPrecision(Shader shader) {
        Set<Qualifier> seen = EnumSet.noneOf(Qualifier.class);
        new Walker() {
            @Override
            public void variable(Variable variable) {
                seen.addAll(variable.qualifiers());
                super.variable(variable);
            }

            @Override
            public void type(Type type) {
                if (type instanceof StructType struct) {
                    struct.fields().forEach(field -> seen.addAll(field.qualifiers()));
                }
                super.type(type);
            }
        }.shader(shader);
        return seen.contains(Qualifier.LOW_PRECISION)
                || seen.contains(Qualifier.MEDIUM_PRECISION)
                || (shader.language() == Language.GLSL
                        && shader.text().tokens().stream()
                                .anyMatch(token -> token.text().equals("mediump")
                                        || token.text().equals("lowp")));
    }

    /** Whether a fragment shader has anything that a compiler may take to ask for sample shading, such as an input that is never read. */
    static boolean mayRunForEachSample(Shader shader) {
        Set<SystemValue> read = new SideEffects(shader).of(shader.entry()).inputs;
        return read.contains(SystemValue.SAMPLE_ID)
                || read.contains(SystemValue.SAMPLE_POSITION)
                || shader.all(Decl.Global.class).stream()
                        .map(Decl.Global::variable)
                        .anyMatch(variable -> variable.has(Qualifier.SAMPLE) || hasSampleMember(variable.type()));
    }

    private static boolean hasSampleMember(Type type) {
        return Types.innermost(type) instanceof StructType struct
                && struct.fields().stream()
                        .anyMatch(field ->
                                field.qualifiers().contains(Qualifier.SAMPLE) || hasSampleMember(field.type()));
    }
}
