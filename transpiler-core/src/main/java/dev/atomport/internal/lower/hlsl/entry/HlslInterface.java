package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.stage.Commented;
import dev.atomport.internal.stage.SignatureElement;
import dev.atomport.internal.stage.StageLinks;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The structs and parameters of an HLSL entry point, and where in them each stage variable and system value lies. */
final class HlslInterface {
    /** A stage variable or a {@link SystemValue}, in one direction. */
    record Key(Object what, boolean output) {}

    /** The field for the distances past the fourth, where one array cannot hold them all. */
    record UpperDistances(SystemValue value) {}

    /** A field of an interface variable, or with -1 all of it. */
    record Place(InterfaceVariable interfaceVariable, int field) {}

    /** A struct's declaration, with the first stage variable that is in it, if any is. */
    record Placed(Decl.Struct declaration, @Nullable Variable first) {}

    final Map<Key, Place> places = new LinkedHashMap<>();
    /** In the order of a parameter list. */
    final List<InterfaceVariable> inputs = new ArrayList<>();
    /** What the entry returns, or one vertex for each stream. */
    final List<InterfaceVariable> outputs = new ArrayList<>();

    final List<InterfaceVariable> streams = new ArrayList<>();
    /** A mesh shader's vertices, primitives and indices. */
    final List<InterfaceVariable> meshArrays = new ArrayList<>();

    final List<Placed> structs = new ArrayList<>();
    /** The inputs that the entry declares even if it does not use them, since the stage before gives them. */
    final Set<InterfaceVariable> declaredAlways = new HashSet<>();

    @Nullable
    InterfaceVariable patchOutput;
    /** A hull shader's outputs as its patch-constant function reads them. */
    @Nullable
    InterfaceVariable finishedPoints;

    private final Shader shader;
    private final Stage stage;
    private final StageUses uses;
    private final Primitive primitive;
    private final SystemFields system;
    private final VaryingFields varyingFields;
    private final StageLinks links;
    private final Origin at;
    /** In the order of the source. */
    private final List<Variable> declared = new ArrayList<>();

    HlslInterface(
            Shader shader,
            StageUses uses,
            Primitive primitive,
            boolean perSample,
            Options options,
            StageLinks links,
            Diagnostics diagnostics) {
        this.shader = shader;
        this.stage = shader.stage();
        this.uses = uses;
        this.primitive = primitive;
        this.links = links;
        InvariantOutputs invariance = new InvariantOutputs(shader);
        this.system = new SystemFields(shader, uses, primitive, perSample, invariance, options, diagnostics);
        this.varyingFields = new VaryingFields(shader, invariance, options, links, diagnostics);
        this.at = shader.entry().origin().derived();
    }

    /** Lays out the shader's inputs and outputs, under these names where the source has any. */
    void addVariables(InterfaceNames inNames, InterfaceNames outNames) {
        List<Decl.Global> in = new ArrayList<>();
        List<Decl.Global> out = new ArrayList<>();
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            if (Varyings.isVarying(global.variable())) {
                declared.add(global.variable());
                (Varyings.isOutput(global.variable()) ? out : in).add(global);
            }
        }
        addInputs(varyingFields.of(in, false), inNames);
        if (stage == Stage.MESH) {
            addMeshArrays(varyingFields.of(out, true), outNames);
        } else if (StageProperty.VARYINGS.holdsFor(stage)) {
            addOutputs(varyingFields.of(out, true), outNames);
        }
    }

    List<InterfaceVariable> interfaceVariables() {
        List<InterfaceVariable> all = new ArrayList<>(inputs);
        all.addAll(streams);
        all.addAll(meshArrays);
        all.addAll(outputs);
        if (patchOutput != null) {
            all.add(patchOutput);
        }
        return all;
    }

    private void addInputs(Map<Variable, Field> varyings, InterfaceNames names) {
        Map<Object, Field> members = members(varyings, false, variable -> !variable.has(Qualifier.PATCH));
        if (stage == Stage.DOMAIN) {
            addInput("constants", "DSConstants", InterfaceNames.NONE, patchMembers(varyings, false), 0);
        }
        if (!members.isEmpty()) {
            addInput("input", prefix() + "Input", names, members, primitive.inputs());
        }
        for (Expr.SystemRef ref : uses.inputs.values()) {
            SystemValue value = ref.value();
            Key key = new Key(value, false);
            boolean absent = value == SystemValue.PATCH_VERTICES || Varyings.isTessLevel(value);
            if (!places.containsKey(key) && !absent && !SystemFields.isComputed(value)) {
                Field field = system.of(value, ref.type(), false, ref.origin());
                InterfaceVariable interfaceVariable = new InterfaceVariable(
                        variable(field.name(), field.type(), Variable.Storage.IN_PARAMETER)
                                .withIo(field.io())
                                .withQualifiers(field.qualifiers()),
                        false);
                inputs.add(interfaceVariable);
                places.put(key, new Place(interfaceVariable, -1));
            }
        }
    }

    private void addInput(
            String name, String typeName, InterfaceNames names, Map<Object, Field> members, int vertices) {
        StructType struct = struct(typeName, names, members);
        Type type = vertices == 0 ? struct : new Type.Array(struct, vertices);
        Variable parameter = names.variable(name, type, Variable.Storage.IN_PARAMETER, at);
        if (stage == Stage.GEOMETRY) {
            parameter = parameter.withIo(new StageIo(null, -1, -1, -1, -1, primitive.name()));
        } else if (type instanceof Type.Array points) {
            parameter = parameter.withType(new Type.Patch(stage == Stage.DOMAIN, points));
        }
        InterfaceVariable interfaceVariable = place(parameter, vertices > 0, members, false);
        inputs.add(interfaceVariable);
        declaredAlways.add(interfaceVariable);
    }

    private void addOutputs(Map<Variable, Field> varyings, InterfaceNames names) {
        int lastStream = uses.lastStream;
        for (Variable variable : varyings.keySet()) {
            lastStream = Math.max(lastStream, Math.min(3, Varyings.io(variable).stream()));
        }
        Map<Object, Field> members =
                members(varyings, true, v -> !v.has(Qualifier.PATCH) && Varyings.io(v).stream() <= 0);
        if (stage == Stage.FRAGMENT
                && members.size() == 1
                && isPlainTarget(members.values().iterator().next())) {
            Field field = members.values().iterator().next();
            Variable target = new Variable(
                    field.name(),
                    field.type(),
                    Variable.Storage.LOCAL,
                    field.qualifiers(),
                    field.io(),
                    null,
                    field.origin());
            outputs.add(new InterfaceVariable(target, false));
            places.put(new Key(members.keySet().iterator().next(), true), new Place(outputs.get(0), -1));
        } else if (!members.isEmpty()) {
            outputs.add(output("output", prefix() + "Output", names, members));
        }
        for (int i = 1; i <= lastStream; i++) {
            int stream = i;
            Map<Object, Field> own = new LinkedHashMap<>(varyings);
            own.keySet().removeIf(variable -> Varyings.io((Variable) variable).stream() != stream);
            if (own.isEmpty()) {
                throw StageProblem.MISSING_STAGE_LAYOUT.refuse(at, "stream = " + i + " on an output");
            }
            outputs.add(output("output" + i, "GSOutput" + i, InterfaceNames.NONE, own));
        }
        if (stage == Stage.GEOMETRY) {
            int vertices = shader.mode(ExecutionMode.TRIANGLE_STRIP) != null
                    ? 3
                    : shader.mode(ExecutionMode.LINE_STRIP) != null ? 2 : 1;
            for (InterfaceVariable vertex : outputs) {
                String name = streams.isEmpty() ? "stream" : "stream" + streams.size();
                Type type = new Type.Stream(vertices, vertex.own.type());
                streams.add(new InterfaceVariable(variable(name, type, Variable.Storage.INOUT_PARAMETER), true));
            }
        } else if (stage == Stage.HULL) {
            patchOutput = output("constants", "HSConstants", InterfaceNames.NONE, patchMembers(varyings, true));
            Type points = new Type.Patch(true, new Type.Array(outputs.get(0).own.type(), primitive.outputs()));
            finishedPoints = new InterfaceVariable(variable("points", points, Variable.Storage.IN_PARAMETER), true);
            inputs.add(1, finishedPoints);
        }
    }

    private void addMeshArrays(Map<Variable, Field> varyings, InterfaceNames names) {
        Map<Object, Field> vertex = members(varyings, true, variable -> true);
        Map<Object, Field> ofPrimitive = new LinkedHashMap<>(vertex);
        ofPrimitive.keySet().removeIf(what -> !MeshInterface.isPerPrimitive(what));
        vertex.keySet().removeAll(ofPrimitive.keySet());
        boolean namesVertex = !names.perPrimitive();
        InterfaceNames own = namesVertex ? names : InterfaceNames.NONE;
        meshArrays.add(place(
                MeshInterface.parameter(shader, "vertices", struct("MSVertex", own, vertex), own), true, vertex, true));
        if (!ofPrimitive.isEmpty()) {
            own = namesVertex ? InterfaceNames.NONE : names;
            meshArrays.add(place(
                    MeshInterface.parameter(shader, "primitives", struct("MSPrimitive", own, ofPrimitive), own),
                    true,
                    ofPrimitive,
                    true));
        }
        SystemValue indices = SystemValue.INDICES.get(MeshInterface.corners(shader) - 1);
        for (SystemValue other : SystemValue.INDICES) {
            Expr.SystemRef use = uses.outputs.get(other);
            if (use != null && other != indices) {
                throw StageProblem.MISSING_STAGE_LAYOUT.refuse(
                        use.origin(),
                        ExecutionMode.MESH_TOPOLOGIES
                                .get(SystemValue.INDICES.indexOf(other))
                                .glsl());
            }
        }
        InterfaceVariable array = new InterfaceVariable(
                MeshInterface.parameter(shader, "indices", indices.type(), InterfaceNames.NONE), true);
        meshArrays.add(array);
        places.put(new Key(indices, true), new Place(array, -1));
    }

    /** Whether a function's result can carry it without a struct, whose field has room for a location and a comment. */
    private boolean isPlainTarget(Field field) {
        return field.type() instanceof Type.Numeric
                && Collections.disjoint(field.qualifiers(), Set.of(Qualifier.PRECISE, Qualifier.INVARIANT))
                && Objects.requireNonNull(field.io()).location() < 0
                && !AttachedComments.precede(field.declaration())
                && !AttachedComments.trail(field.declaration(), shader);
    }

    /**
     * The members of a vertex. Direct3D links stages by the order of their members, so the position always comes first,
     * used or not, and what the next stage may leave out comes last.
     */
    private Map<Object, Field> members(Map<Variable, Field> varyings, boolean output, Predicate<Variable> chosen) {
        Map<Object, Field> rest = new LinkedHashMap<>(varyings);
        rest.keySet().removeIf(variable -> !chosen.test((Variable) variable));
        Map<SystemValue, Expr.SystemRef> used = output ? uses.outputs : uses.inputs;
        addSystemValues(rest, used, output);
        // What the stage before does not give, or the next does not take, must not shift what it does.
        for (Variable variable : varyings.keySet()) {
            if (varyingFields.comesLast(variable) && rest.containsKey(variable)) {
                rest.put(variable, rest.remove(variable));
            }
        }
        boolean positioned =
                switch (stage) {
                    case VERTEX -> output && (!rest.isEmpty() || used.containsKey(SystemValue.POSITION));
                    case FRAGMENT ->
                        !output
                                && (!rest.isEmpty()
                                        || (used.containsKey(SystemValue.PRIMITIVE_ID)
                                                && used.containsKey(SystemValue.FRAG_COORD)));
                    case MESH ->
                        output
                                && (used.containsKey(SystemValue.POSITION)
                                        || rest.keySet().stream().allMatch(MeshInterface::isPerPrimitive));
                    default -> StageProperty.VARYINGS.holdsFor(stage);
                };
        Map<Object, Field> members = new LinkedHashMap<>();
        if (positioned) {
            SystemValue position = stage == Stage.FRAGMENT ? SystemValue.FRAG_COORD : SystemValue.POSITION;
            members.put(
                    position, system.of(position, position.type(), output, at).withName("position"));
        }
        members.putAll(rest);
        return members;
    }

    private void addSystemValues(Map<Object, Field> members, Map<SystemValue, Expr.SystemRef> used, boolean output) {
        if (stage == Stage.MESH && !output) {
            return;
        }
        Map<SystemValue, Type> types = new EnumMap<>(SystemValue.class);
        used.forEach((value, ref) -> types.put(value, ref.type()));
        if (!output) {
            // It is a parameter of its own, unless the stage before writes it.
            types.remove(SystemValue.PRIMITIVE_ID);
        }
        for (SignatureElement linked : links.side(output)) {
            if (linked.system() != null) {
                types.put(linked.system(), linked.type());
            }
        }
        Set<SystemValue> order = new LinkedHashSet<>(GlslSignatures.FOLLOWING);
        if (output) {
            order.addAll(used.keySet());
        }
        // The two kinds share two registers, and an array would leave the other kind no room. In a mesh shader, DXC's
        // SPIR-V
        // crashes on an array of them.
        boolean asVectors = stage == Stage.MESH
                || (types.containsKey(SystemValue.CLIP_DISTANCE) && types.containsKey(SystemValue.CULL_DISTANCE));
        for (SystemValue value : order) {
            Type type = types.get(value);
            if (type == null
                    || value == SystemValue.POSITION
                    || Varyings.isTessLevel(value)
                    || SystemValue.INDICES.contains(value)) {
                continue;
            }
            Expr.SystemRef ref = used.get(value);
            Field field = system.of(value, type, output, ref == null ? at : ref.origin());
            members.put(value, field);
            if (asVectors && Varyings.isDistance(value) && field.type() instanceof Type.Array) {
                int upper = Math.min(4, (int) Types.components(type) - 4);
                members.put(value, field.withType(Types.vector(ScalarKind.FLOAT, 4)));
                members.put(
                        new UpperDistances(value),
                        field.withName(field.name() + "1")
                                .withType(Types.vector(ScalarKind.FLOAT, upper))
                                .withIo(StageIo.ofSemantic(value.semantic() + "1")));
            }
        }
    }

    /** Whether a system value has a second field, which follows its first. */
    boolean isSplit(Expr.SystemRef array) {
        return Varyings.isDistance(array.value())
                && places.containsKey(new Key(new UpperDistances(array.value()), array.output()));
    }

    private Map<Object, Field> patchMembers(Map<Variable, Field> varyings, boolean output) {
        Map<Object, Field> members = new LinkedHashMap<>();
        for (SystemValue level : List.of(SystemValue.TESS_LEVEL_OUTER, SystemValue.TESS_LEVEL_INNER)) {
            if (level == SystemValue.TESS_LEVEL_OUTER || primitive.innerLevels() > 0) {
                members.put(level, system.of(level, level.type(), output, at));
            }
        }
        varyings.forEach((variable, field) -> {
            if (variable.has(Qualifier.PATCH)) {
                members.put(variable, field);
            }
        });
        return members;
    }

    private InterfaceVariable output(String name, String typeName, InterfaceNames names, Map<Object, Field> members) {
        return place(
                names.variable(name, struct(typeName, names, members), Variable.Storage.LOCAL, at),
                false,
                members,
                true);
    }

    private InterfaceVariable place(Variable own, boolean threaded, Map<Object, Field> members, boolean output) {
        InterfaceVariable interfaceVariable = new InterfaceVariable(own, threaded);
        int field = 0;
        for (Object what : members.keySet()) {
            places.put(new Key(what, output), new Place(interfaceVariable, field++));
        }
        return interfaceVariable;
    }

    private StructType struct(String name, InterfaceNames names, Map<Object, Field> members) {
        // The source's names are given out first, so that it is ours which give way.
        Set<String> taken = new HashSet<>();
        Set<Object> named = new HashSet<>();
        members.forEach((what, field) -> {
            if (what instanceof Variable && taken.add(field.name())) {
                named.add(what);
            }
        });
        List<Field> fields = new ArrayList<>();
        members.forEach((what, field) -> {
            String unique = field.name();
            for (int i = 1; !named.contains(what) && !taken.add(unique); i++) {
                unique = i == 1 && field.name().equals("position") ? "clipPosition" : field.name() + (i + 1);
            }
            // The empty line that set the variables off is not wanted between them and the position.
            boolean afterPosition =
                    fields.size() == 1 && members.keySet().iterator().next() instanceof SystemValue;
            Origin declaration =
                    afterPosition ? Commented.orDerived(field.declaration(), shader.text()) : field.declaration();
            fields.add(new Field(
                    unique,
                    field.type(),
                    field.qualifiers(),
                    -1,
                    field.order(),
                    field.io(),
                    field.origin(),
                    declaration));
        });
        StructType struct = names.struct(name, fields, at);
        Variable first = null;
        for (Variable varying : declared) {
            first = first == null && members.containsKey(varying) ? varying : first;
        }
        Origin origin = names.declaration() != null
                ? names.declaration()
                : first == null ? at : first.origin().derived();
        structs.add(new Placed(new Decl.Struct(struct, origin), first));
        return struct;
    }

    private Variable variable(String name, Type type, Variable.Storage storage) {
        return new Variable(name, type, storage, at);
    }

    private String prefix() {
        return StageTable.of(stage).hlsl().profile().toUpperCase(Locale.ROOT);
    }
}
