package dev.atomport.internal.lower.hlsl.pipeline;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.Effects;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.DropRefused;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.stages.RayStructs;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the payloads that a shader is given parameters of its entry point, and of each function that needs them. Those that
 * it hands to other shaders become statics.
 *
 * <pre>{@code
 * rayPayloadInEXT Hit hit; void main() { shade(); }  =>  void main(inout Hit hit) { shade(hit); }
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class PassPayloads extends Rewriter {
    private final Shader shader;
    private final SideEffects sideEffects;
    /** In the order of the entry point's parameters. */
    private final List<Variable> incoming = new ArrayList<>();

    private final Map<FunctionSymbol, Map<Variable, Variable>> parameters = new HashMap<>();
    private final List<Decl> placeholders = new ArrayList<>();
    private Map<Variable, Variable> visible = Map.of();

    private PassPayloads(Shader shader) {
        this.shader = shader;
        this.sideEffects = new SideEffects(shader);
    }

    public static Shader run(Shader shader, Diagnostics diagnostics) {
        Stage stage = shader.stage();
        if (!StageProperty.RAY_PIPELINE.holdsFor(stage) && stage != Stage.MESH) {
            return shader;
        }
        PassPayloads pass = new PassPayloads(shader);
        if (shader.hasEntry()) {
            for (Variable.Storage storage : Variable.Storage.incoming(stage)) {
                pass.choose(storage);
            }
        }
        return DropRefused.run(pass.rewrite(shader), diagnostics);
    }

    /** A header may declare several, of which a shader uses one. HLSL's ray stages need one even if it uses none. */
    private void choose(Variable.Storage storage) {
        Set<Variable> used = sideEffects.of(shader.entry()).mentioned;
        Variable chosen = null;
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            Variable variable = global.variable();
            if (variable.storage() == storage
                    && variable.isPayload()
                    && (chosen == null || (used.contains(variable) && !used.contains(chosen)))) {
                chosen = variable;
            }
        }
        Origin cause = shader.origin().derived();
        if (chosen == null && storage == Variable.Storage.HIT_ATTRIBUTE) {
            chosen = new Variable("attributes", RayStructs.triangleAttributes(cause), storage, cause);
        } else if (chosen == null && storage != Variable.Storage.SHARED) {
            StructType struct = WrapPayloads.placeholder("NoPayload", cause);
            placeholders.add(new Decl.Struct(struct, cause));
            chosen = new Variable("payload", struct, storage, cause);
        }
        if (chosen != null) {
            incoming.add(chosen);
        }
    }

    private Map<Variable, Variable> parametersOf(FunctionSymbol function) {
        Map<Variable, Variable> own = parameters.get(function);
        if (own == null) {
            own = new LinkedHashMap<>();
            boolean entry = shader.isEntry(function);
            Effects effects = sideEffects.of(function);
            for (Variable payload : incoming) {
                boolean readOnly = payload.storage() == Variable.Storage.HIT_ATTRIBUTE
                        || payload.storage() == Variable.Storage.SHARED;
                boolean written = entry ? !readOnly : effects.written.contains(payload);
                if (entry || effects.mentioned.contains(payload)) {
                    own.put(
                            payload,
                            new Variable(
                                            payload.name(),
                                            payload.type(),
                                            written ? Variable.Storage.INOUT_PARAMETER : Variable.Storage.IN_PARAMETER,
                                            entry
                                                    ? payload.origin()
                                                    : payload.origin().derived())
                                    .withIo(
                                            entry && shader.stage() == Stage.MESH
                                                    ? StageIo.ofPrimitive("payload")
                                                    : null));
                }
            }
            parameters.put(function, own);
        }
        return own;
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Global global && global.variable().isIncomingPayload(shader.stage())) {
            return null;
        } else if (shader.isEntry(declaration.symbol())) {
            placeholders.forEach(this::emit);
            placeholders.clear();
        }
        visible = declaration instanceof Decl.Function function ? parametersOf(function.symbol()) : Map.of();
        return super.declaration(declaration);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return variable.isPayload()
                ? variable.withStorage(Variable.Storage.PRIVATE).withIo(null)
                : variable;
    }

    @Override
    protected FunctionSymbol changeFunction(FunctionSymbol function) {
        List<Variable> all = new ArrayList<>(function.parameters());
        return all.addAll(parametersOf(function).values())
                ? new FunctionSymbol(function.name(), function.result(), all, function.resultIo(), function.origin())
                : function;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Ref ref && ref.variable().isIncomingPayload(shader.stage())) {
            return mention(ref.variable(), ref.origin());
        } else if (expr instanceof Expr.Call call) {
            List<Expr> arguments = new ArrayList<>(expressions(call.arguments()));
            parametersOf(call.function())
                    .keySet()
                    .forEach(payload ->
                            arguments.add(mention(payload, call.origin().derived())));
            return new Expr.Call(function(call.function()), arguments, call.origin());
        }
        return super.expression(expr);
    }

    private Expr mention(Variable payload, Origin origin) {
        Variable parameter = visible.get(payload);
        if (parameter == null) {
            throw HlslWriterProblem.NO_HLSL_EQUIVALENT.refuse(
                    origin, "second incoming payload of one kind, such as '" + payload.name() + "'");
        }
        return new Expr.Ref(parameter, origin);
    }
}
