package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.Diagnostic;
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
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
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
    private final List<Variable> vulkanOnly = new ArrayList<>();

    /** Each with the reason. */
    private final Map<Variable, String> frozen = new LinkedHashMap<>();

    public FreezeSpecialization(Shader shader, Options options, Diagnostics diagnostics) {
        super(Form.SPECIALIZATION, Form.CONSTANT);
        this.model = new ShaderModel(options.shaderModel());
        this.options = options;
        this.diagnostics = diagnostics;
        this.uses = new CompileTimeUses(shader);
    }

    /** Says each thing once for all the constants of a file, since one step answers it for all. */
    @Override
    public Shader rewrite(Shader shader) {
        Shader rewritten = super.rewrite(shader);
        for (List<Variable> constants : byFile(vulkanOnly)) {
            Variable first = constants.get(0);
            diagnostics.add(
                    constants.size() == 1
                            ? HlslWriterProblem.SPECIALIZATION_VULKAN_ONLY.at(first.origin(), first.name())
                            : HlslWriterProblem.SPECIALIZATIONS_VULKAN_ONLY.at(first.origin(), names(constants)));
        }
        byFile(frozen.keySet()).forEach(constants -> diagnostics.add(frozenWarning(constants)));
        return rewritten;
    }

    private Diagnostic frozenWarning(List<Variable> constants) {
        Variable first = constants.get(0);
        if (constants.size() == 1) {
            return HlslWriterProblem.SPECIALIZATION_FROZEN.at(
                    first.origin(), first.name(), Objects.requireNonNull(frozen.get(first)));
        }
        Diagnostic warning = HlslWriterProblem.SPECIALIZATIONS_FROZEN.at(first.origin(), names(constants));
        for (Variable constant : constants) {
            warning = Diagnostics.noting(
                    warning, "for '" + constant.name() + "', since " + frozen.get(constant), constant.origin());
        }
        return warning;
    }

    private static Collection<List<Variable>> byFile(Collection<Variable> constants) {
        return constants.stream()
                .collect(Collectors.groupingBy(
                        each -> each.origin().location().file(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static String names(List<Variable> constants) {
        return constants.stream().map(each -> "'" + each.name() + "'").collect(Collectors.joining(", "));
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
            vulkanOnly.add(constant);
            return result;
        }
        long id =
                Constants.integer(source.attributes().get(0).arguments().get(0)).orElse(-1);
        boolean given = GivenDefaults.textFor(options, constant.name(), id) != null;
        if (!given && builtIn != null) {
            diagnostics.report(HlslWriterProblem.SPECIALIZATION_BUILT_IN, constant.origin(), constant.name(), reason);
        } else if (!given) {
            frozen.put(constant, reason);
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
