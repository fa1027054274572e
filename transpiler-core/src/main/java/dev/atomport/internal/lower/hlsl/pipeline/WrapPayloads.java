package dev.atomport.internal.lower.hlsl.pipeline;

import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.resources.Pointers;
import dev.atomport.internal.tree.stages.RayStructs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes every payload a struct, and gives one to each call that GLSL lets go without. A struct of one value lies as the value
 * does, so stages that agree in GLSL agree in HLSL.
 *
 * <pre>{@code
 * rayPayloadEXT vec3 color;  color = c;  =>  struct Payload { float3 color; }; static Payload payload;  payload.color = c;
 * }</pre>
 */
public final class WrapPayloads extends Rewriter {
    private final Map<Variable, Variable> wrapped = new HashMap<>();
    /** What goes with a hit or a dispatch. */
    private @Nullable Variable implied;

    private WrapPayloads(Shader shader) {
        super(Form.PIPELINE, Form.SHARED);
        List<Variable> payloads = new ArrayList<>();
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            if (global.variable().isPayload()) {
                payloads.add(global.variable());
            }
        }
        Set<Variable> used = shader.hasEntry() ? new SideEffects(shader).of(shader.entry()).written : Set.of();
        for (Variable payload : payloads) {
            if (!(payload.type() instanceof StructType) || Pointers.isPointer(payload.type())) {
                boolean alone = payloads.stream()
                                .filter(other -> noun(other).equals(noun(payload)))
                                .count()
                        == 1;
                wrapped.put(payload, wrap(payload, alone));
            }
            // A header may declare the attributes of several kinds of hit.
            if ((payload.storage() == Variable.Storage.HIT_ATTRIBUTE || payload.has(Qualifier.TASK_PAYLOAD))
                    && (implied == null || used.contains(payload))) {
                implied = wrapped.getOrDefault(payload, payload);
            }
        }
    }

    public static Shader run(Shader shader) {
        boolean hasPayloads = StageProperty.RAY_PIPELINE.holdsFor(shader.stage())
                || StageProperty.MESH_PIPELINE.holdsFor(shader.stage());
        return hasPayloads ? new WrapPayloads(shader).rewrite(shader) : shader;
    }

    private static String noun(Variable payload) {
        return switch (payload.storage()) {
            case HIT_ATTRIBUTE -> "attributes";
            case CALLABLE_DATA, INCOMING_CALLABLE_DATA -> "data";
            default -> "payload";
        };
    }

    /** A name that says what the variable is stays with it; one that says what it holds goes to the field. */
    private static Variable wrap(Variable payload, boolean alone) {
        Origin cause = payload.origin().derived();
        String noun = noun(payload);
        boolean saysKind = payload.name().toLowerCase(Locale.ROOT).matches(".*(payload|attr|data|prd).*");
        String name = saysKind ? payload.name() : alone ? noun : payload.name() + Spellings.capitalised(noun);
        Field field = saysKind
                ? Field.of("value", payload.type(), cause)
                : new Field(payload.name(), payload.type(), Set.of(), -1, null, null, payload.origin(), cause);
        StructType struct = new StructType(Spellings.capitalised(alone ? noun : name), List.of(field), cause, cause);
        return new Variable(
                name,
                struct,
                payload.storage(),
                payload.qualifiers(),
                payload.io(),
                null,
                saysKind ? payload.origin() : cause);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        Variable wrapper = wrapped.get(declaration.symbol());
        if (wrapper == null) {
            return super.declaration(declaration);
        }
        emit(new Decl.Struct((StructType) wrapper.type(), declaration.origin()));
        return new Decl.Global(List.of(), wrapper, null, declaration.origin().derived());
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Ref ref && wrapped.containsKey(ref.variable())) {
            return new Expr.Member(Exprs.ref(wrapped.get(ref.variable()), ref.origin()), 0, ref.origin());
        } else if (!(expr instanceof Expr.PipelineCall any && any.op().takesPayload())) {
            return super.expression(expr);
        }
        Expr.PipelineCall call = (Expr.PipelineCall) expr;
        List<Expr> operands = new ArrayList<>(
                expressions(call.operands().subList(0, call.op().parameters().size())));
        Variable payload = call.op().writesPayload() && call.payload() instanceof Expr.Ref ref
                ? wrapped.getOrDefault(ref.variable(), ref.variable())
                : implied(call.op(), call.origin().derived());
        operands.add(Exprs.ref(payload, call.origin()));
        return new Expr.PipelineCall(call.op(), operands, call.origin());
    }

    private Variable implied(PipelineOp op, Origin cause) {
        if (implied == null) {
            implied = op == PipelineOp.REPORT_HIT
                    ? new Variable(
                            "noAttributes", RayStructs.triangleAttributes(cause), Variable.Storage.HIT_ATTRIBUTE, cause)
                    : new Variable("noPayload", placeholder("NoPayload", cause), Variable.Storage.SHARED, cause)
                            .with(Qualifier.TASK_PAYLOAD);
            emit(new Decl.Struct((StructType) implied.type(), cause));
            emit(new Decl.Global(List.of(), implied, null, cause));
        }
        return implied;
    }

    /** The struct for a payload that the source does not have. */
    static StructType placeholder(String name, Origin cause) {
        return new StructType(name, List.of(Field.of("unused", Type.UINT, cause)), cause, cause);
    }
}
