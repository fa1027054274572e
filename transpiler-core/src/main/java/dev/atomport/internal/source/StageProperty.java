package dev.atomport.internal.source;

import dev.atomport.Stage;

/** What some stages have and others lack. {@link StageTable} says which. */
public enum StageProperty {
    /** A group size, shared memory and the numbers of an invocation in its group. */
    WORKGROUP,
    /** Barriers that wait for other invocations. */
    BARRIERS,
    /** Derivatives, though a workgroup has them only if it divides into quads. */
    DERIVATIVES,
    /** Inputs or outputs of its own, by which it links to other stages. */
    VARYINGS,
    /** Inputs with a value for each vertex of a primitive. */
    ARRAYED_INPUTS,
    ARRAYED_OUTPUTS,
    /** It works on patches, and shares the tessellator's settings. */
    PATCHES,
    /** Its outputs are taken at each call that emits a vertex, and not when it ends. */
    EMITS_VERTICES,
    FEEDS_RASTERIZER,
    /** A task or mesh shader, between which a task payload passes. */
    MESH_PIPELINE,
    /** One of the six stages of a ray-tracing pipeline, which HLSL compiles as a library. */
    RAY_PIPELINE,
    /** It runs for a ray that another shader traced. */
    HAS_RAY,
    /** It runs for a primitive that the ray may hit. */
    HAS_PRIMITIVE,
    /** It runs for a hit, whose kind and attributes it is given. */
    HAS_HIT,
    TRACES_RAYS,
    CALLS_SHADERS;

    public boolean holdsFor(Stage stage) {
        return StageTable.of(stage).properties().contains(this);
    }
}
