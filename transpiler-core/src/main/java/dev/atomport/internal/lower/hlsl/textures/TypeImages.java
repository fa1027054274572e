package dev.atomport.internal.lower.hlsl.textures;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.atomics.FloatAtomics;
import dev.atomport.internal.lower.hlsl.buffers.BlockDeclarations;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.resources.Access;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A GLSL image always loads and stores four channels, and an HLSL one has the channels of its format. Images that are
 * passed to one parameter get one type; a cube is an array of its faces.
 *
 * <pre>{@code
 * layout(r32f) uniform image2D depth; imageStore(depth, p, vec4(z));  =>  RWTexture2D<float> depth; depth[p] = z;
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class TypeImages extends Rewriter {
    private final ShaderModel model;
    private final Diagnostics diagnostics;
    private final FloatAtomics floatAtomics;
    private final HandleGroups groups;
    private final Set<Variable> withAtomics = new HashSet<>();

    public TypeImages(Shader shader, ShaderModel model, Diagnostics diagnostics) {
        super(Form.TEXTURE);
        this.model = model;
        this.diagnostics = diagnostics;
        floatAtomics = new FloatAtomics(model, this::emit);
        groups = new HandleGroups(shader);
        new Walker(Form.TEXTURE) {
            @Override
            public void expression(Expr expr) {
                if (expr instanceof Expr.Atomic atomic && atomic.place() instanceof Expr.Texel texel) {
                    withAtomics.add(PortNodes.rootVariable(texel.image()));
                }
                super.expression(expr);
            }
        }.shader(shader);
    }

    public static TextureType retyped(
            TextureType image, Type.Numeric texel, Access access, @Nullable String normalisation) {
        return new TextureType(
                image.usage(),
                image.dimension(),
                image.arrayed(),
                image.multisampled(),
                texel,
                false,
                access,
                image.format(),
                normalisation);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        if (!(Types.innermost(variable.type()) instanceof TextureType image)) {
            return variable;
        }
        boolean bound = variable.storage() == Variable.Storage.RESOURCE;
        if (bound && image.dimension() == TextureType.Dimension.RECTANGLE) {
            diagnostics.report(HlslWriterProblem.RECTANGLE_AS_2D, variable.origin(), variable.name());
        }
        if (image.usage() != TextureType.Usage.STORAGE) {
            return variable.qualifiers().isEmpty() ? variable : variable.withQualifiers(Set.of());
        } else if (image.multisampled()) {
            model.require(67, "a multisampled image", variable.origin());
            diagnostics.report(HlslWriterProblem.DIRECT3D_ONLY, variable.origin(), "a multisampled image");
        }
        if (image.dimension() == TextureType.Dimension.CUBE) {
            if (bound) {
                diagnostics.report(HlslWriterProblem.CUBE_IMAGE_AS_ARRAY, variable.origin(), variable.name());
            }
            image = new TextureType(
                    image.usage(),
                    TextureType.Dimension.D2,
                    true,
                    false,
                    image.texel(),
                    false,
                    image.access(),
                    image.format(),
                    null);
        }
        List<Variable> group = groups.groupOf(variable);
        boolean coherent = group.stream().anyMatch(member -> BlockDeclarations.isCoherent(member.qualifiers()));
        return variable.withType(PortNodes.withInnermost(variable.type(), commonType(image, variable, group)))
                .withQualifiers(coherent ? Set.of(Qualifier.COHERENT) : Set.of());
    }

    private TextureType commonType(TextureType image, Variable variable, List<Variable> group) {
        boolean anyBound = group.stream().anyMatch(member -> member.storage() == Variable.Storage.RESOURCE);
        boolean atomics = !Collections.disjoint(withAtomics, group);
        Set<Integer> channels = new HashSet<>();
        Set<String> normalisations = new HashSet<>();
        Access access = Access.READ_WRITE;
        for (Variable member : group) {
            TextureType own = (TextureType) Types.innermost(member.type());
            access = own.access() == Access.RASTERIZER_ORDERED ? own.access() : access;
            if (!anyBound || member.storage() == Variable.Storage.RESOURCE) {
                String format = own.format();
                boolean single = atomics || own.texel().kind().bits() == 64;
                channels.add(format != null ? channels(format) : single ? 1 : 4);
                normalisations.add(format == null ? "" : normalisation(format));
            }
        }
        int count = channels.size() == 1 ? channels.iterator().next() : 4;
        if (atomics && count > 1) {
            throw HlslWriterProblem.IMAGE_FORMATS_DIFFER.refuse(variable.origin(), variable.name());
        }
        String normalisation =
                normalisations.size() == 1 ? normalisations.iterator().next() : "";
        return retyped(
                image,
                Types.vector(image.texel().kind(), count),
                access,
                normalisation.isEmpty() ? null : normalisation);
    }

    private static int channels(String format) {
        if (format.startsWith("r11f")) {
            return 3;
        }
        return format.startsWith("rgb") ? 4 : format.startsWith("rg") ? 2 : 1;
    }

    private static String normalisation(String format) {
        if (format.endsWith("_snorm")) {
            return "snorm";
        }
        return Character.isDigit(format.charAt(format.length() - 1)) ? "unorm" : "";
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Assign store && store.target() instanceof Expr.Texel texel) {
            Expr target = texel(texel);
            Expr value = expression(store.value());
            return new Expr.Assign(
                    null, target, leading(value, ((Type.Numeric) target.type()).components()), store.origin());
        } else if (expr instanceof Expr.Atomic atomic && atomic.place() instanceof Expr.Texel texel) {
            Expr.Atomic retyped = new Expr.Atomic(
                    atomic.op(), texel(texel), expressions(atomic.operands()), atomic.ordering(), atomic.origin());
            return floatAtomics.lower(retyped, texel.type().kind());
        } else if (expr instanceof Expr.Swizzle swizzle && swizzle.base() instanceof Expr.Texel texel) {
            return channelsOf(texel(texel), swizzle);
        }
        return expr instanceof Expr.Texel texel ? widened(texel(texel)) : super.expression(expr);
    }

    private Expr texel(Expr.Texel source) {
        Expr image = expression(source.image());
        Type.Numeric type = ((TextureType) image.type()).texel();
        return new Expr.Texel(image, expression(source.coordinate()), optional(source.sample()), type, source.origin());
    }

    /** The channels that a store keeps. */
    private static Expr leading(Expr value, int count) {
        if (count == ((Type.Numeric) value.type()).components()) {
            return value;
        }
        Expr parts = PortNodes.parts(value, 0, count);
        boolean dropsNothing = !(value instanceof Expr.Construct list)
                || list.parts().stream().skip(1).noneMatch(EvaluateOnce::hasSideEffects);
        return parts != null && dropsNothing ? parts : Exprs.components(value, 0, count);
    }

    private static Expr channelsOf(Expr texel, Expr.Swizzle swizzle) {
        int stored = ((Type.Numeric) texel.type()).components();
        boolean identity = swizzle.letters().length() == stored;
        for (int i = 0; i < swizzle.letters().length(); i++) {
            identity &= swizzle.component(i) == i;
            if (swizzle.component(i) >= stored) {
                return new Expr.Swizzle(widened(texel), swizzle.letters(), swizzle.origin());
            }
        }
        return identity && stored < 4
                ? Trees.withOrigin(texel, swizzle.origin())
                : new Expr.Swizzle(texel, swizzle.letters(), swizzle.origin());
    }

    /** A load's four channels: those that the format lacks are 0, and 1 for alpha. */
    private static Expr widened(Expr texel) {
        Type.Numeric type = (Type.Numeric) texel.type();
        if (type.components() == 4) {
            return texel;
        }
        List<Expr> parts =
                new ArrayList<>(List.of(Trees.withOrigin(texel, texel.origin().derived())));
        for (int i = type.components(); i < 4; i++) {
            parts.add(PortNodes.number(i == 3 ? 1 : 0, new Type.Scalar(type.kind()), texel.origin()));
        }
        return PortNodes.construct(Types.vector(type.kind(), 4), parts, texel.origin());
    }
}
