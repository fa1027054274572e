package dev.atomport.internal.lower.glsl.textures;

import dev.atomport.GlslTarget;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.analysis.SideEffects.Use;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Says of each storage image what GLSL needs to know. HLSL leaves the format to the host's view, and a wrong one gives
 * undefined texels, so none is stated unless the source does, an atomic fixes it, or the target is OpenGL ES.
 *
 * <pre>{@code RWTexture2D<float4> t; t[p] = c;   ->   writeonly uniform image2D t;}</pre>
 */
public final class ChooseImageFormats extends Rewriter {
    private final Map<Variable, Set<Use>> usage;
    private final GlslTarget target;
    private final Diagnostics diagnostics;

    private ChooseImageFormats(Map<Variable, Set<Use>> usage, GlslTarget target, Diagnostics diagnostics) {
        super(Form.TEXTURE);

        this.usage = usage;
        this.target = target;
        this.diagnostics = diagnostics;
    }

    public static Shader run(Shader shader, GlslTarget target, Decisions decisions, Diagnostics diagnostics) {
        if (!GlslExprs.declares(shader, GlslExprs::isImage)) {
            return shader;
        }
        Map<Variable, Set<Use>> usage = new HashMap<>(SideEffects.onResources(shader));
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            Variable image = resource.variable();
            if (!isStorage(image)) {
                continue;
            }
            // The uses that the project's other shaders make count too.
            Set<Use> own = usage.getOrDefault(image, Set.of());
            Set<Use> all = EnumSet.allOf(Use.class);
            all.removeIf(use -> use == Use.WRITTEN && target != GlslTarget.ES); // only there is an image readonly
            all.removeIf(use -> !decisions.isUsed(use.name(), image.origin(), image.name(), own.contains(use)));
            usage.put(image, all);
        }
        return new ChooseImageFormats(usage, target, diagnostics).rewrite(shader);
    }

    private static boolean isStorage(Variable variable) {
        return Types.innermost(variable.type()) instanceof TextureType image
                && image.usage() == TextureType.Usage.STORAGE;
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        if (!isStorage(variable)) {
            return variable;
        }
        TextureType image = (TextureType) Types.innermost(variable.type());
        Set<Use> uses = usage.getOrDefault(variable, Set.of());
        Type.Numeric texel = uses.contains(Use.COMPARED_AS_BITS) ? Type.UINT : image.texel();
        String format = format(variable, image, texel);
        Variable result = variable.withType(GlslExprs.withInnermost(variable.type(), image.withTexel(texel, format)));
        boolean reads = uses.contains(Use.READ) || uses.contains(Use.ATOMIC);
        boolean writes = uses.contains(Use.WRITTEN) || uses.contains(Use.ATOMIC);
        if (!reads && (format == null || target == GlslTarget.ES)) {
            return result.with(Qualifier.WRITE_ONLY);
        }
        return !writes && target == GlslTarget.ES ? result.with(Qualifier.READ_ONLY) : result;
    }

    private @Nullable String format(Variable variable, TextureType image, Type.Numeric texel) {
        Set<Use> uses = usage.getOrDefault(variable, Set.of());
        Origin origin = variable.origin();
        String stated = image.format();
        String own = "r" + Math.max(32, texel.kind().bits()) + suffix(texel.kind());
        if (uses.contains(Use.COMPARED_AS_BITS)) {
            diagnostics.report(
                    GlslPortProblem.IMAGE_VIEW_FORMAT,
                    origin,
                    variable.name(),
                    own,
                    "GLSL compares only integers atomically");
            return own;
        } else if (texel.kind().bits() == 64 && texel.kind().isInteger()) {
            diagnostics.report(GlslPortProblem.IMAGE_VIEW_FORMAT, origin, variable.name(), own, "it has 64-bit texels");
            return own;
        } else if (uses.contains(Use.ATOMIC)) {
            if (stated != null && !stated.equals(own)) {
                throw GlslPortProblem.IMAGE_FORMAT_NOT_ATOMIC.refuse(origin, variable.name(), own, stated);
            }
            return own;
        } else if (stated != null) {
            return stated;
        } else if (target == GlslTarget.ES) {
            String assumed = assumedFormat(image);
            diagnostics.report(GlslPortProblem.IMAGE_FORMAT_ASSUMED, origin, variable.name(), assumed);
            return assumed;
        } else if (uses.contains(Use.READ)) {
            String need = target == GlslTarget.VULKAN
                    ? "shaderStorageImageReadWithoutFormat"
                    : "GL_EXT_shader_image_load_formatted";
            diagnostics.report(GlslPortProblem.IMAGE_READ_WITHOUT_FORMAT, origin, variable.name(), need);
        }
        return null;
    }

    /** OpenGL ES has formats of one channel and of four. */
    private static String assumedFormat(TextureType image) {
        ScalarKind kind = image.texel().kind();
        if (image.texel().components() == 1) {
            return "r32" + suffix(kind);
        } else if (image.normalisation() != null) {
            return image.normalisation().equals("snorm") ? "rgba8_snorm" : "rgba8";
        }
        return "rgba" + kind.bits() + suffix(kind);
    }

    private static String suffix(ScalarKind kind) {
        return kind.isFloating() ? "f" : kind.isSignedInteger() ? "i" : "ui";
    }
}
