package dev.atomport.internal.lower.hlsl.targets;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.constants.Constants;

/** Refuses the types, built-ins and arrays of resources that the Shader Model lacks. It changes nothing. */
@Contract(accepts = Form.SPELLED)
public final class CheckShaderModel extends Rewriter {
    private final Stage stage;
    private final ShaderModel model;
    private final Diagnostics diagnostics;
    private boolean has16BitTypes;

    public CheckShaderModel(Stage stage, ShaderModel model, Diagnostics diagnostics) {
        super(model.isLegacy() ? Form.ANY : Form.UNUSUAL_WIDTH, Form.INTRINSIC);
        this.stage = stage;
        this.model = model;
        this.diagnostics = diagnostics;
    }

    @Override
    protected StructType changeStruct(StructType struct) {
        for (Field field : struct.fields()) {
            check(field.type(), field.origin());
        }
        return super.changeStruct(struct);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        check(variable.type(), variable.origin());
        if (variable.type() instanceof Type.Array array && !array.isSized()) {
            model.require(60, "an array of resources without a length", variable.origin());
        } else if (variable.type() instanceof TextureType input && input.usage() == TextureType.Usage.SUBPASS) {
            model.require(60, "a subpass input", variable.origin());
        }
        return super.changeVariable(variable);
    }

    @Override
    protected Expr expression(Expr expr) {
        check(expr.type(), expr.origin());
        if (expr instanceof Expr.Intrinsic call
                && !model.has(call.builtin().feature().shaderModel())) {
            model.require(60, call.builtin().spelling(Language.GLSL), call.origin());
        } else if (StageProperty.WORKGROUP.holdsFor(stage)
                && expr instanceof Expr.Intrinsic call
                && (call.builtin().feature() == Feature.DERIVATIVES
                        || call.builtin().feature() == Feature.DERIVATIVE_CONTROL)) {
            model.requireForDirect3d(66, "a derivative in a compute shader", call.origin(), diagnostics);
        } else if (model.isLegacy()
                && expr instanceof Expr.Index element
                && Types.isHandle(Types.innermost(element.type()))
                && Constants.evaluate(element.index()) == null) {
            model.require(60, "a resource index that is not constant", element.origin());
        }
        return super.expression(expr);
    }

    private void check(Type type, Origin origin) {
        Type inner = Types.innermost(type instanceof BufferType buffer ? buffer.content() : type);
        if (!(inner instanceof Type.Numeric numeric)) {
            return;
        }
        ScalarKind kind = numeric.kind();
        if (kind.bits() == 16) {
            model.require(62, "a 16-bit type", origin);
            if (!has16BitTypes) {
                has16BitTypes = true;
                diagnostics.report(HlslWriterProblem.NEEDS_16_BIT_FLAG, origin);
            }
        } else if (kind.bits() == 64 && kind.isInteger()) {
            model.require(60, "a 64-bit integer", origin);
        }
    }
}
