package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.Language;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Effect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives the built-ins that HLSL has their HLSL names.
 *
 * <pre>{@code
 * fract(x)  =>  frac(x)
 * }</pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.INEXACT_TYPE},
        rejects = Form.SEQUENCE,
        removes = Form.INTRINSIC)
public final class NameIntrinsics extends Rewriter {
    /** For scalars these give a vector of one component, whose bits DXIL may keep where they are to be converted. */
    private static final Set<Builtin> GEOMETRIC =
            Set.of(Builtin.NORMALIZE, Builtin.REFLECT, Builtin.REFRACT, Builtin.FACEFORWARD);

    public NameIntrinsics() {
        super(Form.INTRINSIC, Form.ATTRIBUTE);
    }

    /** DXC reads attributes in double brackets only before those in single ones. */
    @Override
    protected List<Attribute> attributes(List<Attribute> attributes) {
        List<Attribute> sorted = new ArrayList<>(super.attributes(attributes));
        sorted.sort(Comparator.comparing(attribute -> !attribute.name().startsWith("vk::")));
        return sorted;
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Intrinsic call)) {
            return rewritten;
        }
        Builtin builtin = call.builtin();
        List<Expr> arguments = call.arguments();
        if (builtin == Builtin.STREAM_APPEND || builtin == Builtin.STREAM_RESTART) {
            String method = builtin == Builtin.STREAM_APPEND ? "Append" : "RestartStrip";
            return PortNodes.call(
                    arguments.get(0),
                    method,
                    arguments.subList(1, arguments.size()),
                    Effect.WRITES,
                    Type.VOID,
                    call.origin());
        }
        ScalarKind kind = builtin.genericKind(arguments);
        if (!builtin.takes(Language.HLSL, kind)) {
            throw HlslWriterProblem.NO_HLSL_EQUIVALENT.refuse(
                    call.origin(), builtin.spelling(Language.GLSL) + " for " + kind.spelling());
        }
        Set<Integer> places = new HashSet<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (builtin.writesArgument(i)) {
                places.add(i);
            }
        }
        String name = builtin.spelling(Language.HLSL);
        boolean single = call.type() instanceof Type.Scalar && GEOMETRIC.contains(builtin);
        Origin origin = single ? call.origin().derived() : call.origin();
        Expr named = new Expr.Spelled(
                null, name, null, arguments, places, builtin.feature().effect(), call.type(), origin);
        return single ? new Expr.Swizzle(named, "x", call.origin()) : named;
    }
}
