package dev.atomport;

/** A pipeline stage, by its Direct3D name except for {@link #FRAGMENT}, {@link #TASK} and {@link #RAYGEN}. */
public enum Stage {
    COMPUTE,
    VERTEX,
    HULL,
    DOMAIN,
    GEOMETRY,
    FRAGMENT,
    /** Direct3D's amplification stage. */
    TASK,
    MESH,
    /** Ray generation. */
    RAYGEN,
    INTERSECTION,
    ANYHIT,
    CLOSESTHIT,
    MISS,
    CALLABLE
}
