package dev.atomport.internal.tree.stages;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The structs that HLSL declares by itself. In the tree they are ordinary ones, which a port to GLSL declares. */
public final class RayStructs {
    private static final String TRIANGLE_ATTRIBUTES = "BuiltInTriangleIntersectionAttributes";

    private RayStructs() {}

    /** Whether a struct says which stages use its fields. */
    public static boolean isQualifiedPayload(Type type) {
        return type instanceof StructType struct
                && !struct.fields().isEmpty()
                && struct.fields().get(0).qualifiers().contains(Qualifier.PAYLOAD_ACCESS);
    }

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

    /** {@code BuiltInTriangleIntersectionAttributes}. */
    public static StructType triangleAttributes(Origin use) {
        Origin cause = use.derived();
        Field barycentrics = Field.of("barycentrics", Types.vector(ScalarKind.FLOAT, 2), cause);
        return new StructType(TRIANGLE_ATTRIBUTES, List.of(barycentrics), cause, cause);
    }

    /** The struct of this name, or null. */
    public static @Nullable StructType named(String name, Origin use) {
        return name.equals("RayDesc") ? ray(use) : name.equals(TRIANGLE_ATTRIBUTES) ? triangleAttributes(use) : null;
    }

    /** Whether a struct is one of HLSL's in all but identity, as the declaration in a port to GLSL is. */
    public static boolean isPredeclared(StructType struct) {
        StructType model = named(struct.name(), struct.origin());
        return model != null && hasFieldsOf(struct, model);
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
