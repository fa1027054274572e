package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.stage.SignatureElement;
import dev.atomport.internal.stage.StageLinks;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives stage variables their semantics, so that stages which are ported alone still link.
 *
 * <p>Location n is {@code TEXCOORDn}, and fields are in the order of their locations, since Direct3D matches them by
 * order too. Those without a location are matched by name in OpenGL, so they are named and ordered by it. The links with
 * another stage may add fields, and change their order.
 */
final class VaryingFields {
    private static final int RENDER_TARGETS = 8;
    private static final int LONGEST_SEMANTIC = 56;

    private final Stage stage;
    private final Origin at;
    private final boolean invariant;
    private final boolean vulkanAttributes;
    private final StageLinks links;
    private final Diagnostics diagnostics;
    private final Set<Variable> last = new HashSet<>();

    VaryingFields(
            Shader shader, InvariantOutputs invariance, Options options, StageLinks links, Diagnostics diagnostics) {
        this.stage = shader.stage();
        this.at = shader.entry().origin().derived();
        this.invariant = invariance.holdsForAll();
        this.vulkanAttributes = options.shaderModel() >= 60;
        this.links = links;
        this.diagnostics = diagnostics;
    }

    /** The variables of one direction as a port has them if it is ported alone, in order. */
    static Map<Variable, SignatureElement> describe(List<Decl.Global> globals, Stage stage, boolean output) {
        boolean facesHost = StageTable.facesHost(stage, output);
        List<Variable> sorted = new ArrayList<>();
        globals.forEach(global -> sorted.add(global.variable()));
        sorted.sort(Comparator.<Variable, Boolean>comparing(variable -> variable.has(Qualifier.PER_PRIMITIVE))
                .thenComparingLong(
                        variable -> Integer.toUnsignedLong(Varyings.io(variable).location()))
                .thenComparingInt(variable -> Varyings.io(variable).index())
                .thenComparing(variable -> facesHost ? "" : variable.name() + " " + block(variable)));
        Map<Variable, SignatureElement> varyings = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        for (Variable variable : sorted) {
            int location = Varyings.io(variable).location();
            String semantic = location < 0 ? semanticNamed(variable.name()) : "TEXCOORD" + location;
            // HLSL ignores case, and has no blocks to keep equal names apart.
            String wanted = semantic;
            for (int i = 2; location < 0 && !taken.add(semantic); i++) {
                semantic = wanted + "_" + i + "_";
            }
            taken.add(location < 0 ? semantic : "TEXCOORD");
            Set<Qualifier> qualifiers = new HashSet<>(variable.qualifiers());
            Type type = Varyings.valueType(variable, stage);
            if (variable.has(Qualifier.PER_PRIMITIVE) || variable.has(Qualifier.PER_VERTEX)) {
                qualifiers.add(Qualifier.FLAT);
            }
            if (qualifiers.contains(Qualifier.FLAT)
                    || !Types.kind(Types.innermost(type)).isFloating()) {
                // DXC takes no other modifier on what is not interpolated.
                qualifiers.removeAll(List.of(Qualifier.NO_PERSPECTIVE, Qualifier.CENTROID, Qualifier.SAMPLE));
            }
            varyings.put(
                    variable,
                    new SignatureElement(
                            semantic,
                            variable.name(),
                            block(variable),
                            semantic,
                            type,
                            location,
                            location >= 0,
                            qualifiers,
                            null));
        }
        return varyings;
    }

    private static String block(Variable variable) {
        return Objects.requireNonNullElse(Varyings.io(variable).semantic(), "");
    }

    /** Whether a variable's field belongs after the system values. */
    boolean comesLast(Variable variable) {
        return last.contains(variable);
    }

    /** The fields for all the variables of one direction, and for those that only another stage has. */
    Map<Variable, Field> of(List<Decl.Global> globals, boolean output) {
        if (globals.isEmpty() && links.side(output).isEmpty()) {
            return Map.of();
        }
        boolean facesHost = StageTable.facesHost(stage, output);
        Map<Variable, Origin> declarations = new HashMap<>();
        boolean dualSource = false;
        for (Decl.Global global : globals) {
            declarations.put(global.variable(), global.origin());
            dualSource |= Varyings.io(global.variable()).index() > 0;
        }
        Map<Variable, SignatureElement> varyings = linked(describe(globals, stage, output), output);
        boolean explicit = vulkanAttributes && needsLocations(varyings, output);
        Map<Variable, Field> fields = new LinkedHashMap<>();
        int next = 0;
        for (Map.Entry<Variable, SignatureElement> entry : varyings.entrySet()) {
            Variable variable = entry.getKey();
            SignatureElement varying = entry.getValue();
            StageIo io = Varyings.io(variable);
            if (io.component() > 0) {
                throw StageProblem.SHARED_LOCATION.refuse(variable.origin(), variable.name());
            } else if (facesHost && !output && io.location() >= 0 && io.location() < next) {
                throw StageProblem.ALIASED_ATTRIBUTE.refuse(variable.origin(), variable.name(), io.location());
            } else if (io.location() > next && !output && !facesHost && !varying.isPatch() && !links.fed()) {
                diagnostics.report(StageProblem.LOCATION_SKIPPED, variable.origin(), next);
            }

            int location = varying.location() < 0 ? next : varying.location();
            if (facesHost && output && (long) location + varying.rows() > RENDER_TARGETS) {
                throw StageProblem.TOO_MANY_TARGETS.refuse(variable.origin(), RENDER_TARGETS, variable.name());
            }
            String semantic = facesHost && output
                    ? "SV_Target" + (globals.size() == 1 && location == 0 ? "" : location + Math.max(0, io.index()))
                    : varying.semantic();
            // DXC takes even an index of 0 for dual-source blending, which only location 0 can have.
            int index = location == 0 && (dualSource || io.writtenIndex() != null) ? io.index() : -1;
            StageIo hlsl = explicit
                    ? new StageIo(semantic, location, -1, index, -1, null)
                            .written(io.writtenLocation(), io.writtenIndex())
                    : StageIo.ofSemantic(semantic);
            Origin declaration = declarations.getOrDefault(variable, at);
            fields.put(
                    variable,
                    field(
                            variable,
                            varying,
                            hlsl,
                            declaration,
                            output && invariant && declarations.containsKey(variable)));
            next = Math.max(next, location + varying.rows());
        }
        return fields;
    }

    private Field field(Variable variable, SignatureElement varying, StageIo io, Origin declaration, boolean precise) {
        Type type = varying.type() instanceof Type.Vector ? varying.type() : Varyings.valueType(variable, stage);
        Set<Qualifier> qualifiers = new HashSet<>(variable.qualifiers());
        qualifiers.removeAll(SignatureElement.INTERPOLATION);
        qualifiers.addAll(varying.qualifiers());
        qualifiers.remove(Qualifier.PATCH);
        if (stage != Stage.FRAGMENT) {
            qualifiers.remove(Qualifier.PER_PRIMITIVE); // the parameter's modifier says so
        }
        if (precise && Types.kind(Types.innermost(type)).isFloating()) {
            qualifiers.add(Qualifier.INVARIANT);
        }
        MatrixOrder order = Types.innermost(type) instanceof Type.Matrix ? MatrixOrder.BY_VECTOR : null;
        return new Field(
                variable.name(), type, Qualifier.setOf(qualifiers), -1, order, io, variable.origin(), declaration);
    }

    /** The variables as the links have them, with a new one for each that the shader lacks. */
    private Map<Variable, SignatureElement> linked(Map<Variable, SignatureElement> own, boolean output) {
        if (links.side(output).isEmpty()) {
            return own;
        }
        Map<String, Variable> unplaced = new LinkedHashMap<>();
        own.forEach((variable, varying) -> unplaced.put(varying.id(), variable));
        Map<Variable, SignatureElement> varyings = new LinkedHashMap<>();
        boolean afterSystemValue = false;
        for (SignatureElement varying : links.side(output)) {
            afterSystemValue |= varying.system() != null;
            if (varying.system() == null) {
                Variable variable = unplaced.remove(varying.id());
                variable = variable != null ? variable : padding(varying, output);
                varyings.put(variable, varying);
                if (afterSystemValue) {
                    last.add(variable);
                }
            }
        }
        for (Variable variable : unplaced.values()) {
            varyings.put(variable, own.get(variable));
            last.add(variable);
            if (Varyings.io(variable).stream() <= 0) {
                StageLinks.reportUnplanned(variable.name(), variable.origin(), diagnostics);
            }
        }
        return varyings;
    }

    private Variable padding(SignatureElement varying, boolean output) {
        Variable variable = new Variable(
                        "unused" + Spellings.capitalised(varying.name()),
                        new Type.Array(varying.type(), Type.Array.UNSIZED),
                        output ? Variable.Storage.STAGE_OUTPUT : Variable.Storage.STAGE_INPUT,
                        at)
                .withQualifiers(varying.qualifiers());
        return Varyings.isPerVertex(variable, stage) ? variable : variable.withType(varying.type());
    }

    /** Whether DXC would number them otherwise, or a macro does. It takes all the locations of one direction, or none. */
    private boolean needsLocations(Map<Variable, SignatureElement> varyings, boolean output) {
        if (stage == (output ? Stage.HULL : Stage.DOMAIN) || stage == Stage.MESH) {
            // There it goes by the alphabet, or by the order of the parameters.
            return true;
        }
        int next = 0;
        for (Map.Entry<Variable, SignatureElement> entry : varyings.entrySet()) {
            StageIo io = Varyings.io(entry.getKey());
            int location = entry.getValue().location();
            boolean target = output && stage == Stage.FRAGMENT;
            boolean named = io.writtenLocation() != null || io.writtenIndex() != null;
            if (named || io.index() > 0 || io.stream() > 0 || (!target && location >= 0 && location != next)) {
                return true;
            }
            next += entry.getValue().rows();
        }
        return false;
    }

    /** A trailing digit would be read as an index, and {@code SV_} as a system value. DXIL allows 64 letters. */
    private static String semanticNamed(String name) {
        String semantic = name.toUpperCase(Locale.ROOT);
        semantic = (semantic.startsWith("SV_") ? "USER_" : "") + semantic;
        semantic = semantic.substring(0, Math.min(semantic.length(), LONGEST_SEMANTIC));
        return semantic + (Character.isDigit(semantic.charAt(semantic.length() - 1)) ? "_" : "");
    }
}
