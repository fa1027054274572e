package dev.atomport.internal.lower.hlsl.statements;

import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.Feature;
import java.util.ArrayList;
import java.util.List;

/**
 * Vulkan lets a fragment shader's helper invocations take part in subgroup operations. Direct3D leaves them out of all
 * but those on quads, unless the entry point asks otherwise, which it can from Shader Model 6.7.
 *
 * <pre>{@code
 * void main() { ... subgroupMax(depth) ... }  =>  [WaveOpsIncludeHelperLanes] void main() { ... WaveActiveMax(depth) ... }
 * }</pre>
 */
public final class IncludeHelperLanes {
    private IncludeHelperLanes() {}

    public static Shader run(Shader shader, ShaderModel model, Diagnostics diagnostics) {
        if (shader.stage() != Stage.FRAGMENT || model.isLegacy()) {
            return shader;
        }
        List<Origin> uses = new ArrayList<>();
        new Walker(Form.INTRINSIC) {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Intrinsic call
                        && call.builtin().feature().isSubgroup()
                        && call.builtin().feature() != Feature.SUBGROUP_QUAD) {
                    uses.add(call.origin());
                }
                super.expression(expr);
            }
        }.shader(shader);
        if (uses.isEmpty()) {
            return shader;
        } else if (!model.has(67) || !shader.hasEntry()) {
            diagnostics.report(HlslWriterProblem.HELPER_LANES_LEFT_OUT, uses.get(0));
            return shader;
        }
        List<Decl> declarations = new ArrayList<>(shader.declarations());
        declarations.replaceAll(declaration ->
                declaration instanceof Decl.Function entry && shader.isEntry(entry.symbol()) && entry.body() != null
                        ? including(entry)
                        : declaration);
        return shader.withDeclarations(declarations);
    }

    private static Decl including(Decl.Function entry) {
        List<Attribute> attributes = new ArrayList<>(entry.attributes());
        attributes.add(new Attribute(
                "WaveOpsIncludeHelperLanes",
                List.of(),
                null,
                entry.symbol().origin().derived()));
        return new Decl.Function(attributes, entry.symbol(), entry.body(), entry.origin());
    }
}
