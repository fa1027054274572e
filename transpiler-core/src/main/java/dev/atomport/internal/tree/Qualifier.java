package dev.atomport.internal.tree;

import dev.atomport.internal.tree.resources.Pointers;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** A property of a variable or field beyond its type and storage. */
public enum Qualifier {
    /** Never assigned. Whether the value is known before the shader runs is {@link Variable#constant()}. */
    CONST,
    PRECISE,
    INVARIANT,
    /** A port must be coherent here. The next four go with it where GLSL's declaration promises less than the device. */
    COHERENT,
    WORKGROUP_COHERENT,
    SUBGROUP_COHERENT,
    NON_PRIVATE,
    /** Of a block: only those of its members that say so are coherent. */
    PARTLY_COHERENT,
    /** Of a field that HLSL gives SPIR-V's decoration {@code Coherent}, which is how a pointer's memory is coherent there. */
    DECORATED_COHERENT,
    VOLATILE,
    RESTRICT,
    READ_ONLY,
    WRITE_ONLY,
    LOW_PRECISION,
    /** Also HLSL's {@code min16} types, and {@code half} without 16-bit types. */
    MEDIUM_PRECISION,
    HIGH_PRECISION,
    /** HLSL's {@code linear}, which matters only in that it overrides the interpolation of a struct. */
    LINEAR,
    FLAT,
    NO_PERSPECTIVE,
    CENTROID,
    SAMPLE,
    PATCH,
    /** Of a mesh shader's output, or a fragment shader's input, that has a value for each primitive. */
    PER_PRIMITIVE,
    /** Of a fragment shader's input that is an array of the values at its primitive's vertices. */
    PER_VERTEX,
    /** Of the shared variable that a task shader hands to its mesh shaders, which only read it. */
    TASK_PAYLOAD,
    /** Of a ray payload's field that every stage may read and write, which HLSL says from Shader Model 6.7 on. */
    PAYLOAD_ACCESS,
    /** Of the field of one of the {@link Pointers}, and of their memory. */
    ADDRESS;

    /** An unmodifiable copy that iterates in a fixed order, which {@code Set.copyOf} does not. */
    public static Set<Qualifier> setOf(Collection<Qualifier> qualifiers) {
        return qualifiers.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(qualifiers));
    }
}
