package dev.atomport.internal.lower.glsl.targets;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;

/** Warns of a texture that OpenGL would bind beyond its units, where Direct3D has 128 registers and more in other spaces. */
public final class ReportTextureUnits {
    /** glslang's default for {@code gl_MaxCombinedTextureImageUnits}. */
    private static final int UNITS = 80;

    private ReportTextureUnits() {}

    public static void run(Shader shader, Diagnostics diagnostics) {
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            Variable variable = resource.variable();
            long last = resource.binding().number() + Math.max(1, Types.components(variable.type())) - 1;
            if (Types.innermost(variable.type()) instanceof TextureType && last >= UNITS) {
                diagnostics.report(
                        GlslPortProblem.BEYOND_TEXTURE_UNITS, variable.origin(), variable.name(), last, UNITS);
            }
        }
    }
}
