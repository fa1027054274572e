package dev.atomport.internal.lower.hlsl.targets;

import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells the host of a Shader Model 5.0 port what it uses that a device of feature level 11_0 need not have, once for each
 * feature. It reads the finished tree, where every resource has its register.
 */
public final class ReportOptionalFeatures extends Walker {
    private static final String LEVEL_11_1 = "feature level 11_1";
    private static final int LEVEL_11_0_VIEWS = 8;

    private final Stage stage;
    private final Diagnostics diagnostics;
    private final Set<String> reported = new HashSet<>();

    public ReportOptionalFeatures(Stage stage, Diagnostics diagnostics) {
        this.stage = stage;
        this.diagnostics = diagnostics;
    }

    @Override
    public void declaration(Decl declaration) {
        if (declaration instanceof Decl.Resource resource) {
            view(resource.variable(), resource.binding().register());
        } else if (declaration instanceof Decl.Struct struct) {
            struct.type().fields().forEach(field -> semantic(field.io(), field.origin()));
        } else if (declaration instanceof Decl.Function function) {
            semantic(function.symbol().resultIo(), function.origin());
        }
        super.declaration(declaration);
    }

    private void view(Variable variable, Binding.@Nullable Register register) {
        if (register == null || register.registerClass() != 'u') {
            return;
        }
        long last = register.number() + Types.components(variable.type()) - 1;
        if (last >= LEVEL_11_0_VIEWS) {
            report("register u" + last, LEVEL_11_1, variable.origin());
        } else if (stage != Stage.COMPUTE && stage != Stage.FRAGMENT) {
            report("a u register outside pixel and compute shaders", LEVEL_11_1, variable.origin());
        }
        Type type = Types.innermost(variable.type());
        if ((type instanceof BufferType buffer && buffer.access() == Access.RASTERIZER_ORDERED)
                || (type instanceof TextureType image && image.access() == Access.RASTERIZER_ORDERED)) {
            report("a rasterizer-ordered view", "ROVsSupported", variable.origin());
        }
    }

    private void semantic(@Nullable StageIo io, Origin origin) {
        String semantic = io == null || io.semantic() == null ? "" : io.semantic();
        if (semantic.equals(SystemValue.STENCIL_REFERENCE.semantic())) {
            report(semantic, "PSSpecifiedStencilRefSupported", origin);
        } else if (StageProperty.FEEDS_RASTERIZER.holdsFor(stage)
                && !StageProperty.EMITS_VERTICES.holdsFor(stage)
                && (semantic.equals(SystemValue.LAYER.semantic())
                        || semantic.equals(SystemValue.VIEWPORT_INDEX.semantic()))) {
            report(semantic + " in this stage", "VPAndRTArrayIndexFromAnyShaderFeedingRasterizer", origin);
        }
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Assign store && store.target() instanceof Expr.Texel texel) {
            Trees.operands(texel).forEach(this::visit);
            visit(store.value());
            return;
        } else if (expr instanceof Expr.Texel load
                && needsAdditionalFormats((TextureType) load.image().type())) {
            report(
                    "a load from an image of another format than r32f, r32i and r32ui",
                    "TypedUAVLoadAdditionalFormats",
                    expr.origin());
        } else if (expr.type() instanceof Type.Numeric numeric && numeric.kind() == ScalarKind.DOUBLE) {
            report("a double", "DoublePrecisionFloatShaderOps", expr.origin());
        }
        if (isExtendedDoubleOperation(expr)) {
            report(
                    "dividing doubles, fma and converting between doubles and integers",
                    "ExtendedDoublesShaderInstructions",
                    expr.origin());
        }
        super.expression(expr);
    }

    private static boolean needsAdditionalFormats(TextureType image) {
        return image.format() == null
                ? image.texel().components() > 1
                : !image.format().startsWith("r32");
    }

    private static boolean isExtendedDoubleOperation(Expr expr) {
        if (expr instanceof Expr.Convert convert
                && convert.type() instanceof Type.Numeric to
                && convert.operand().type() instanceof Type.Numeric from) {
            return ScalarKind.common(to.kind(), from.kind()) == ScalarKind.DOUBLE
                    && (to.kind().isInteger() || from.kind().isInteger())
                    && Constants.evaluate(convert) == null;
        }
        boolean extended = (expr instanceof Expr.Binary binary && binary.op() == BinaryOp.DIVIDE)
                || (expr instanceof Expr.Assign assign && assign.op() == BinaryOp.DIVIDE)
                || (expr instanceof Expr.Spelled call && call.name().equals("fma"));
        return extended && Types.kind(expr.type()) == ScalarKind.DOUBLE;
    }

    private void report(String use, String feature, Origin origin) {
        if (reported.add(feature)) {
            diagnostics.report(HlslWriterProblem.OPTIONAL_FEATURE, origin, use, feature);
        }
    }
}
