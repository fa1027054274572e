package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A struct, or the members of a block. */
public final class StructType implements Type, Symbol {
    private final String name;
    private final List<Field> fields;
    private final Origin origin;
    private final Origin body;
    private final long components;
    private final long traits;
    private final int hash = Symbol.newHash();

    /** Makes a struct whose {@code body} ends at its closing brace, where the comments before that brace are found. */
    public StructType(String name, List<Field> fields, Origin origin, Origin body) {
        this.name = name;
        this.fields = List.copyOf(fields);
        this.origin = origin;
        this.body = body;
        long total = 0;
        long all = Traits.NODE | Traits.STRUCT;
        for (Field field : fields) {
            total += Types.components(field.type());
            all |= Traits.holding(field.type()) | Traits.of(field.qualifiers());
        }
        this.traits = all;
        this.components = Math.min(Integer.MAX_VALUE, total);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public long traits() {
        return traits;
    }

    public Origin body() {
        return body;
    }

    public List<Field> fields() {
        return fields;
    }

    long components() {
        return components;
    }

    /** The index of the field of this name, or -1. */
    public int indexOf(String fieldName) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).name().equals(fieldName)) {
                return i;
            }
        }
        return -1;
    }

    /** A new struct of the same name. */
    public StructType withFields(List<Field> others) {
        return new StructType(name, others, origin, body);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return name;
    }
}
