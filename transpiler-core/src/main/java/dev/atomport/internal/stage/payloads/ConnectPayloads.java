package dev.atomport.internal.stage.payloads;

import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Shader;

/** The steps that give an HLSL module GLSL's payloads, in order. */
public final class ConnectPayloads {
    private ConnectPayloads() {}

    /** What cannot be ported is refused with its declaration, which may be the entry point. */
    public static Shader run(Shader source, Diagnostics diagnostics) {
        Shader shader = new RefuseOtherStagesCalls(source.stage()).rewrite(source);
        shader = KeepOneShaderRecord.run(shader);
        if (!StageProperty.RAY_PIPELINE.holdsFor(shader.stage())
                && !StageProperty.MESH_PIPELINE.holdsFor(shader.stage())) {
            return shader;
        }
        shader = shader.hasEntry() ? DeclareIncoming.run(shader) : shader;
        shader = shader.stage() == Stage.ANYHIT && shader.hasEntry() ? BindPayloadParameters.run(shader) : shader;
        shader = shader.stage() == Stage.TASK || shader.stage() == Stage.INTERSECTION
                ? DeclareImplied.run(shader, diagnostics)
                : shader;
        return DeclareOutgoing.run(shader);
    }
}
