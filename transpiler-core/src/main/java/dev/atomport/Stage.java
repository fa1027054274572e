package dev.atomport;

/** A pipeline stage, by its Direct3D name except for {@link #FRAGMENT}. */
public enum Stage {
    COMPUTE,
    VERTEX,
    HULL,
    DOMAIN,
    GEOMETRY,
    FRAGMENT
}
