package dev.atomport.internal.lower.stage;

import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.MatrixOrder;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.StageIo;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Gives stage variables their semantics, so that stages which are ported alone still link.
 *
 * <p>Location n is {@code TEXCOORDn}, and fields are in the order of their locations, since Direct3D matches them by
 * order too. Those without a location are matched by name in OpenGL, so they are named and ordered by it.
 */
final class VaryingFields {
    private static final int RENDER_TARGETS = 8;

    private final Stage stage;
    private final boolean vulkanAttributes;
    private final Diagnostics diagnostics;

    VaryingFields(Stage stage, Options options, Diagnostics diagnostics) {
        this.stage = stage;
        this.vulkanAttributes = options.shaderModel() >= 60;
        this.diagnostics = diagnostics;
    }

    /** The fields for all the variables of one direction. */
    Map<Variable, Field> of(List<Decl.Global> globals, boolean output) {
        boolean facesHost = stage == (output ? Stage.FRAGMENT : Stage.VERTEX);
        List<Decl.Global> sorted = new ArrayList<>(globals);
        sorted.sort(Comparator.<Decl.Global>comparingLong(global -> Integer.toUnsignedLong(location(global)))
                .thenComparingInt(global -> Varyings.io(global.variable()).index())
                .thenComparing(global -> facesHost ? "" : global.variable().name()));
        boolean explicit = vulkanAttributes && needsLocations(sorted, output);
        boolean dualSource = false;
        for (Decl.Global global : sorted) {
            dualSource |= Varyings.io(global.variable()).index() > 0;
        }
        Map<Variable, Field> fields = new LinkedHashMap<>();
        int next = 0;
        for (Decl.Global global : sorted) {
            Variable variable = global.variable();
            StageIo io = Varyings.io(variable);
            if (io.component() > 0) {
                throw StageProblem.SHARED_LOCATION.refuse(variable.origin(), variable.name());
            } else if (io.location() > next && !output && !facesHost && !variable.has(Qualifier.PATCH)) {
                diagnostics.report(StageProblem.LOCATION_SKIPPED, variable.origin(), next);
            }
            int location = io.location() < 0 ? next : io.location();
            Type type = Varyings.valueType(variable, stage);
            if (facesHost && output && (long) location + StageIo.locations(type) > RENDER_TARGETS) {
                throw StageProblem.TOO_MANY_TARGETS.refuse(variable.origin(), RENDER_TARGETS, variable.name());
            }
            String semantic = facesHost && output
                    ? "SV_Target" + (globals.size() == 1 && location == 0 ? "" : location + Math.max(0, io.index()))
                    : io.location() < 0 ? semanticNamed(variable.name()) : "TEXCOORD" + location;
            // DXC takes even an index of 0 for dual-source blending, which only location 0 can have.
            int index = location == 0 && (dualSource || io.writtenIndex() != null) ? io.index() : -1;
            StageIo hlsl = explicit
                    ? new StageIo(semantic, location, -1, index, -1, null)
                            .written(io.writtenLocation(), io.writtenIndex())
                    : StageIo.ofSemantic(semantic);
            MatrixOrder order = Types.innermost(type) instanceof Type.Matrix ? MatrixOrder.BY_VECTOR : null;
            Set<Qualifier> qualifiers = new HashSet<>(variable.qualifiers());
            qualifiers.remove(Qualifier.PATCH);
            fields.put(
                    variable,
                    new Field(
                            variable.name(),
                            type,
                            Qualifier.setOf(qualifiers),
                            -1,
                            order,
                            hlsl,
                            variable.origin(),
                            global.origin()));
            next = Math.max(next, location + StageIo.locations(type));
        }
        return fields;
    }

    /** Whether DXC would number them otherwise, or a macro does. It takes all the locations of one direction, or none. */
    private boolean needsLocations(List<Decl.Global> sorted, boolean output) {
        if (stage == (output ? Stage.HULL : Stage.DOMAIN)) {
            // There it goes by the alphabet.
            return true;
        }
        int next = 0;
        for (Decl.Global global : sorted) {
            StageIo io = Varyings.io(global.variable());
            boolean target = output && stage == Stage.FRAGMENT;
            boolean named = io.writtenLocation() != null || io.writtenIndex() != null;
            if (named
                    || io.index() > 0
                    || io.stream() > 0
                    || (!target && io.location() >= 0 && io.location() != next)) {
                return true;
            }
            next += StageIo.locations(Varyings.valueType(global.variable(), stage));
        }
        return false;
    }

    /** A trailing digit would be read as an index, and {@code SV_} as a system value. */
    private static String semanticNamed(String name) {
        String semantic = name.toUpperCase(Locale.ROOT);
        return (semantic.startsWith("SV_") ? "USER_" : "")
                + semantic
                + (Character.isDigit(name.charAt(name.length() - 1)) ? "_" : "");
    }

    private static int location(Decl.Global global) {
        return Varyings.io(global.variable()).location();
    }
}
