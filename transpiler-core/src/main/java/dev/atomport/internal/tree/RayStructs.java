package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import java.util.List;

/** The structs that HLSL declares by itself. In the tree they are ordinary ones, which a port to GLSL declares. */
public final class RayStructs {
    private RayStructs() {}

    /** {@code RayDesc}. */
    public static StructType ray(Origin use) {
        Origin cause = use.derived();
        Type point = Types.vector(ScalarKind.FLOAT, 3);
        List<Field> fields = List.of(
                Field.of("Origin", point, cause),
                Field.of("TMin", Type.FLOAT, cause),
                Field.of("Direction", point, cause),
                Field.of("TMax", Type.FLOAT, cause));
        return new StructType("RayDesc", fields, cause, cause);
    }

    /** Whether a struct is one of HLSL's in all but identity, as the declaration in a port to GLSL is. */
    public static boolean isPredeclared(StructType struct) {
        return struct.name().equals("RayDesc") && hasFieldsOf(struct, ray(struct.origin()));
    }

    private static boolean hasFieldsOf(StructType struct, StructType model) {
        boolean same = struct.fields().size() == model.fields().size();
        for (int i = 0; same && i < model.fields().size(); i++) {
            Field field = struct.fields().get(i);
            same = field.name().equals(model.fields().get(i).name())
                    && field.type().equals(model.fields().get(i).type())
                    && field.qualifiers().isEmpty();
        }
        return same;
    }
}
