package dev.atomport.internal.lower.hlsl.targets;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.source.Origin;

/** The Shader Model that a port is written for, in tenths. */
public record ShaderModel(int tenths) {
    /** Whether it is Direct3D 11's: no HLSL 2021, no {@code vk} attributes and no register spaces. */
    public boolean isLegacy() {
        return tenths < 60;
    }

    public boolean has(int needed) {
        return tenths >= needed;
    }

    /** Refuses a feature that needs a later model. */
    public void require(int needed, String feature, Origin origin) {
        if (!has(needed)) {
            throw HlslWriterProblem.NEEDS_SHADER_MODEL.refuse(origin, feature, spelled(needed));
        }
    }

    /** Likewise for a feature that DXC's SPIR-V has in every model, which leaves a port that serves Vulkan. */
    public void requireForDirect3d(int needed, String feature, Origin origin, Diagnostics diagnostics) {
        if (isLegacy()) {
            require(needed, feature, origin);
        } else if (!has(needed)) {
            diagnostics.report(HlslWriterProblem.NEWER_SHADER_MODEL, origin, feature, spelled(needed));
        }
    }

    static String spelled(int tenths) {
        return tenths / 10 + "." + tenths % 10;
    }
}
