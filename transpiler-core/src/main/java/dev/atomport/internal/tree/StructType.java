package dev.atomport.internal.tree;

import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A struct, or the members of a block. */
public final class StructType implements Type, Symbol {
    /** With more fields than this, they are found through a map. */
    private static final int SEARCHED_FIELDS = 32;

    private final String name;
    private final List<Field> fields;
    private final Origin origin;
    private final Origin body;
    private final long components;
    private final int depth;
    private final long nestedFields;
    private final long forms;
    private final int hash = Symbol.newHash();
    private volatile @Nullable Map<String, Integer> positions;

    /** Makes a struct whose {@code body} ends at its closing brace, where the comments before that brace are found. */
    public StructType(String name, List<Field> fields, Origin origin, Origin body) {
        this.name = name;
        this.fields = List.copyOf(fields);
        this.origin = origin;
        this.body = body;
        long total = 0;
        long all = Forms.NODE | Form.STRUCT.bits;
        int deepest = 0;
        long nested = fields.size();
        for (Field field : fields) {
            if (Types.innermost(field.type()) instanceof StructType held) {
                deepest = Math.max(deepest, held.depth);
                nested += held.nestedFields;
            }
            total += Types.components(field.type());
            all |= Forms.holding(field.type()) | Forms.of(field.qualifiers());
        }
        this.forms = all;
        this.depth = deepest + 1;
        this.nestedFields = Math.min(Integer.MAX_VALUE, nested);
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
    public long forms() {
        return forms;
    }

    public Origin body() {
        return body;
    }

    public List<Field> fields() {
        return fields;
    }

    public boolean statesOffsets() {
        return fields.stream().anyMatch(field -> field.offset() >= 0);
    }

    /** What makes it too much for later steps to walk, as a sentence; or null. */
    public @Nullable String excess() {
        if (depth > Limits.NESTING) {
            return "structs are nested more than " + Limits.NESTING + " deep";
        }
        return nestedFields > Limits.SPELLED_COMPONENTS
                ? name + " has more than " + Limits.SPELLED_COMPONENTS + " fields in all"
                : null;
    }

    long components() {
        return components;
    }

    /** The index of the field of this name, or -1. */
    public int indexOf(String fieldName) {
        if (fields.size() > SEARCHED_FIELDS) {
            return positions().getOrDefault(fieldName, -1);
        }
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).name().equals(fieldName)) {
                return i;
            }
        }
        return -1;
    }

    private Map<String, Integer> positions() {
        Map<String, Integer> known = positions;
        if (known == null) {
            known = new HashMap<>();
            for (int i = 0; i < fields.size(); i++) {
                known.putIfAbsent(fields.get(i).name(), i);
            }
            positions = known;
        }
        return known;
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
