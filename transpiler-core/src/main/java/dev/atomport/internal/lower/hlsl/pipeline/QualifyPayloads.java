package dev.atomport.internal.lower.hlsl.pipeline;

import dev.atomport.Stage;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.PipelineOp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lets every stage read and write each field of a ray's payload, as in GLSL. From Shader Model 6.7 on, DXC wants that said.
 *
 * <pre>{@code struct Hit { float t; };  =>  struct [raypayload] Hit { float t : read(caller, ...) : write(caller, ...); };}</pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA, Form.INEXACT_TYPE, Form.WRITTEN_VALUE})
public final class QualifyPayloads extends Rewriter {
    private final Set<Type> payloads = new HashSet<>();

    private QualifyPayloads() {
        super(Form.STRUCT);
    }

    public static Shader run(Shader shader, ShaderModel model) {
        if (!model.has(67) || !StageProperty.RAY_PIPELINE.holdsFor(shader.stage())) {
            return shader;
        }
        QualifyPayloads pass = new QualifyPayloads();
        if (shader.hasEntry()
                && StageProperty.HAS_RAY.holdsFor(shader.stage())
                && shader.stage() != Stage.INTERSECTION) {
            pass.payloads.add(shader.entry().parameters().get(0).type());
        }
        new Walker(Form.SPELLED) {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Spelled call && call.name().equals(PipelineOp.TRACE_RAY.hlsl(false))) {
                    List<Expr> arguments = Trees.operands(call);
                    pass.payloads.add(arguments.get(arguments.size() - 1).type());
                }
                super.expression(expr);
            }
        }.shader(shader);
        return pass.rewrite(shader);
    }

    @Override
    protected StructType changeStruct(StructType struct) {
        StructType changed = super.changeStruct(struct);
        List<Field> fields = new ArrayList<>(changed.fields());
        fields.replaceAll(field -> field.with(Qualifier.PAYLOAD_ACCESS));
        return payloads.contains(struct) ? changed.withFields(fields) : changed;
    }
}
