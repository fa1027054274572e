package dev.atomport.internal.lower.hlsl;

import dev.atomport.Options;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.Writer;
import dev.atomport.internal.tree.Shader;

/** The lowerings to HLSL, in order. */
public final class HlslWriter implements Writer {

    @Override
    public Lowered lower(Shader shader, Options options, Diagnostics diagnostics) {
        throw new UnsupportedOperationException("not written yet");
    }
}
