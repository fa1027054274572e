package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A member of a struct or block.
 *
 * @param offset a stated byte offset ({@code packoffset}, {@code vk::offset}, {@code offset}, {@code align}), or -1
 * @param order how its matrices are stored, or null to follow what holds it
 * @param origin its name
 * @param declaration from its first qualifier, or from its name after a comma, through its semicolon or comma
 */
public record Field(
        String name,
        Type type,
        Set<Qualifier> qualifiers,
        int offset,
        @Nullable MatrixOrder order,
        @Nullable StageIo io,
        Origin origin,
        Origin declaration) {

    /** A field that the source did not declare. */
    public static Field of(String name, Type type, Origin cause) {
        return new Field(name, type, Set.of(), -1, null, null, cause.derived(), cause.derived());
    }

    public Field withName(String other) {
        return new Field(other, type, qualifiers, offset, order, io, origin, declaration);
    }

    public Field withType(Type other) {
        return new Field(name, other, qualifiers, offset, order, io, origin, declaration);
    }

    public Field withQualifiers(Set<Qualifier> others) {
        return new Field(name, type, Qualifier.setOf(others), offset, order, io, origin, declaration);
    }

    public Field with(Qualifier qualifier) {
        Set<Qualifier> all = EnumSet.of(qualifier);
        all.addAll(qualifiers);
        return withQualifiers(all);
    }

    public Field withOffset(int other) {
        return new Field(name, type, qualifiers, other, order, io, origin, declaration);
    }

    public Field withOrder(@Nullable MatrixOrder other) {
        return new Field(name, type, qualifiers, offset, other, io, origin, declaration);
    }

    public Field withIo(@Nullable StageIo other) {
        return new Field(name, type, qualifiers, offset, order, other, origin, declaration);
    }
}
