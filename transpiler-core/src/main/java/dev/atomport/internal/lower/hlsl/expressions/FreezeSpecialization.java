package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.Options;
import dev.atomport.internal.check.GivenDefaults;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constants;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes the id from each specialization constant that DXC cannot specialize for Vulkan: one that sizes an array or the
 * group, labels a case or offsets a lookup, and one that is not 32 bits wide. It is printed so that a macro overrides it, as
 * all are for Direct3D. Where the port is written for the default alone, it becomes a plain constant.
 *
 * <pre>{@code
 * layout(constant_id = 0) const int N = 8; shared uint a[N];  =>  #ifndef N static const int N = 8; #endif groupshared uint a[N];
 * }</pre>
 */
public final class FreezeSpecialization extends Rewriter {
    private final ShaderModel model;
    private final Options options;
    private final Diagnostics diagnostics;
    private final CompileTimeUses uses;

    public FreezeSpecialization(Shader shader, Options options, Diagnostics diagnostics) {
        super(Form.SPECIALIZATION, Form.CONSTANT);
        this.model = new ShaderModel(options.shaderModel());
        this.options = options;
        this.diagnostics = diagnostics;
        this.uses = new CompileTimeUses(shader);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        return variable.storage() == Variable.Storage.SPECIALIZATION && uses.whyBuiltIn(variable) != null
                ? variable.withStorage(Variable.Storage.PRIVATE).withQualifiers(Set.of(Qualifier.CONST))
                : super.changeVariable(variable);
    }

    @Override
    protected Expr expression(Expr expr) {
        // HLSL takes no component of a vector at compile time, and folding it would lose the constant.
        Expr part = uses.component(expr);
        return part == null ? super.expression(expr) : Trees.withOrigin(expression(part), expr.origin());
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        Decl result = super.declaration(declaration);
        if (!(declaration instanceof Decl.Global source
                && source.variable().storage() == Variable.Storage.SPECIALIZATION
                && result instanceof Decl.Global global)) {
            return result;
        }
        Variable constant = source.variable();
        String builtIn = uses.whyBuiltIn(constant);
        String reason = builtIn != null ? builtIn : whyFixed(constant);
        if (reason == null) {
            diagnostics.report(HlslWriterProblem.SPECIALIZATION_VULKAN_ONLY, constant.origin(), constant.name());
            return result;
        }
        long id =
                Constants.integer(source.attributes().get(0).arguments().get(0)).orElse(-1);
        if (GivenDefaults.textFor(options, constant.name(), id) == null) {
            diagnostics.report(
                    builtIn != null
                            ? HlslWriterProblem.SPECIALIZATION_BUILT_IN
                            : HlslWriterProblem.SPECIALIZATION_FROZEN,
                    constant.origin(),
                    constant.name(),
                    reason);
        }
        return new Decl.Global(List.of(), global.variable(), global.initialiser(), global.origin());
    }

    private @Nullable String whyFixed(Variable constant) {
        if (model.isLegacy()) {
            return "Shader Model 5.0 has no specialization constants";
        }
        return Types.kind(constant.type()).bits() != 32 ? "DXC specializes only 32-bit types" : uses.whyFixed(constant);
    }
}
