package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.Stage;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** A stage's inputs and outputs (4.3.4, 4.3.6), alone and in blocks. */
final class GlslInterfaces {
    private static final String LAYOUT = "location component index stream";
    private static final int TRIANGLE = 3;

    private final GlslContext context;

    /** The arrays of vertices that were declared before the layout that sizes them. */
    private final List<Variable> awaitingLayout = new ArrayList<>();

    /** The variables with a stated location, by the first one after theirs. */
    private final NavigableMap<Long, Variable> inputEnds = new TreeMap<>();

    private final NavigableMap<Long, Variable> outputEnds = new TreeMap<>();

    GlslInterfaces(GlslContext context) {
        this.context = context;
    }

    void declare(NameSyntax name, Type type, GlslQualifiers qualifiers, Set<Qualifier> flags, Origin origin) {
        qualifiers.allowLayout(LAYOUT);
        declare(
                name.text(),
                name.origin(),
                type,
                flags,
                io(qualifiers, location(qualifiers), qualifiers),
                isOutput(qualifiers),
                origin);
    }

    private static boolean isOutput(GlslQualifiers qualifiers) {
        return qualifiers.storage().equals("out");
    }

    private static StageIo location(GlslQualifiers qualifiers) {
        return StageIo.ofLocation(qualifiers.number("location")).written(qualifiers.value("location"), null);
    }

    private StageIo io(GlslQualifiers own, StageIo at, GlslQualifiers holder) {
        int stream = own.has("stream") ? own.number("stream") : holder.number("stream");
        return new StageIo(
                        null,
                        at.location(),
                        own.number("component"),
                        own.number("index"),
                        stream < 0 && isOutput(holder) ? context.modes.stream() : stream,
                        null)
                .written(at.writtenLocation(), own.value("index"));
    }

    private void declare(
            String name,
            Origin nameOrigin,
            Type type,
            Set<Qualifier> flags,
            StageIo io,
            boolean output,
            Origin origin) {
        if (context.stage == Stage.MESH && !output) {
            throw GlslCheckProblem.MISPLACED.refuse(nameOrigin, "a mesh shader's only input is its task payload");
        } else if (flags.contains(Qualifier.PER_PRIMITIVE) && context.stage != (output ? Stage.MESH : Stage.FRAGMENT)) {
            throw context.wrongStage("perprimitiveEXT", nameOrigin);
        } else if (flags.contains(Qualifier.PER_VERTEX) && (output || context.stage != Stage.FRAGMENT)) {
            throw GlslCheckProblem.MISPLACED.refuse(nameOrigin, "only a fragment shader's input can be pervertexEXT");
        } else if (!StageProperty.VARYINGS.holdsFor(context.stage)) {
            throw GlslCheckProblem.MISPLACED.refuse(
                    nameOrigin, "a " + StageTable.name(context.stage) + " shader has no inputs or outputs of its own");
        } else if (Types.contains(type, Types::isOpaque)) {
            throw GlslCheckProblem.UNSUPPORTED.refuse(
                    nameOrigin, "a sampler or image passed between stages", "pass an index instead");
        }
        boolean ofTriangle = flags.contains(Qualifier.PER_VERTEX);
        boolean perVertex =
                ofTriangle || (!flags.contains(Qualifier.PATCH) && StageTable.isArrayed(context.stage, output));
        if (perVertex && !(type instanceof Type.Array)) {
            throw GlslCheckProblem.MISPLACED.refuse(
                    nameOrigin, "'" + name + "' has a value for each vertex, so it must be an array");
        }
        if (ofTriangle && ((Type.Array) type).length() > TRIANGLE) {
            throw GlslCheckProblem.MISPLACED.refuse(nameOrigin, "a primitive has at most three vertices");
        }
        Type sized = perVertex && type instanceof Type.Array array && !array.isSized()
                ? new Type.Array(
                        array.element(),
                        ofTriangle
                                ? TRIANGLE
                                : context.modes.arrayLength(output, flags.contains(Qualifier.PER_PRIMITIVE)))
                : type;
        Variable variable = new Variable(
                name,
                sized,
                output ? Variable.Storage.STAGE_OUTPUT : Variable.Storage.STAGE_INPUT,
                flags,
                io,
                null,
                nameOrigin);
        claimLocations(variable, io, perVertex ? ((Type.Array) sized).element() : sized);
        context.sizes.watch(variable, Type.Array.UNSIZED);
        if (perVertex && GlslTypes.isUnsized(sized)) {
            awaitingLayout.add(variable);
        }
        context.scopes.declare(variable);
        context.declarations.add(new Decl.Global(List.of(), variable, null, origin));
    }

    /** Components, blend indices, a block's members and a vertex shader's inputs may share a location, so they are not checked. */
    private void claimLocations(Variable variable, StageIo io, Type each) {
        boolean output = variable.storage() == Variable.Storage.STAGE_OUTPUT;
        if (io.location() < 0
                || io.component() >= 0
                || io.index() > 0
                || Types.innermost(each) instanceof StructType
                || (context.stage == Stage.VERTEX && !output)) {
            return;
        }
        NavigableMap<Long, Variable> ends = output ? outputEnds : inputEnds;
        long end = (long) io.location() + StageIo.locations(each);
        Map.Entry<Long, Variable> next = ends.higherEntry((long) io.location());
        if (next != null && Objects.requireNonNull(next.getValue().io()).location() < end) {
            context.diagnostics.report(
                    GlslCheckProblem.LAYOUT,
                    variable.origin(),
                    "location",
                    "makes '" + variable.name() + "' overlap '"
                            + next.getValue().name() + "'");
        }
        ends.put(end, variable);
    }

    /** Sizes the arrays of vertices that a layout has just given their length. */
    void layoutChanged() {
        for (Variable variable : awaitingLayout) {
            int count = context.modes.arrayLength(
                    variable.storage() == Variable.Storage.STAGE_OUTPUT, variable.has(Qualifier.PER_PRIMITIVE));
            if (count != Type.Array.UNSIZED) {
                context.sizes.state(variable, new Type.Array(((Type.Array) variable.type()).element(), count));
            }
        }
    }

    void declare(DeclSyntax.Block block, GlslQualifiers qualifiers) {
        qualifiers.allowLayout(LAYOUT);
        NameSyntax blockName = Objects.requireNonNull(block.header().name());
        if (blockName.text().startsWith("gl_")) {
            redeclareBuiltIns(block, isOutput(qualifiers));
            return;
        }
        List<Field> fields = fields(block, qualifiers);
        DeclaratorSyntax instance = block.instance();
        if (instance != null) {
            Type type = context.types.of(
                    new StructType(blockName.text(), fields, blockName.origin(), block.origin()), instance);
            Set<Qualifier> flags = new HashSet<>(qualifiers.flags());
            if (fields.get(0).qualifiers().contains(Qualifier.PATCH)) {
                flags.add(Qualifier.PATCH);
            }
            if (fields.stream().allMatch(field -> field.qualifiers().contains(Qualifier.PER_PRIMITIVE))) {
                flags.add(Qualifier.PER_PRIMITIVE);
            }
            if (!flags.contains(Qualifier.PER_VERTEX)
                    && fields.stream().anyMatch(field -> field.qualifiers().contains(Qualifier.PER_VERTEX))) {
                throw GlslCheckProblem.UNSUPPORTED.refuse(
                        block.origin(), "pervertexEXT on a member", "put it on the block");
            }
            declare(instance.name(), type, qualifiers, flags, block.origin());
            return;
        }
        for (Field field : fields) {
            Set<Qualifier> flags = new HashSet<>(qualifiers.flags());
            flags.addAll(field.qualifiers());
            StageIo io = field.io() != null ? field.io() : io(qualifiers, StageIo.ofLocation(-1), qualifiers);
            declare(field.name(), field.origin(), field.type(), flags, io, isOutput(qualifiers), field.declaration());
        }
    }

    /** A member without a location follows the one before it. */
    private List<Field> fields(DeclSyntax.Block block, GlslQualifiers blockQualifiers) {
        List<Field> fields = new ArrayList<>();
        Set<String> names = new HashSet<>();
        StageIo next = location(blockQualifiers);
        boolean stated = block.instance() == null;
        for (DeclSyntax.Variables member : GlslTypes.members(block.members())) {
            GlslQualifiers qualifiers = new GlslQualifiers(context, member.type());
            qualifiers.allowLayout(LAYOUT);
            stated |= qualifiers.has("location");
            next = qualifiers.has("location") ? location(qualifiers) : next;
            for (Field field : context.types.fields(member, qualifiers, names)) {
                GlslTypes.requireSized(field.type(), field.name(), field.origin());
                fields.add(
                        stated && next.location() >= 0 ? field.withIo(io(qualifiers, next, blockQualifiers)) : field);
                next = next.after(field.type());
            }
        }
        if (fields.isEmpty()) {
            throw GlslCheckProblem.MISPLACED.refuse(block.origin(), "a block needs a member");
        }
        return fields;
    }

    private void redeclareBuiltIns(DeclSyntax.Block block, boolean output) {
        for (DeclSyntax.Variables member : GlslTypes.members(block.members())) {
            GlslQualifiers qualifiers = new GlslQualifiers(context, member.type());
            for (Field field : context.types.fields(member, qualifiers, new HashSet<>())) {
                context.system.redeclare(field.name(), field.type(), qualifiers, output, field.declaration());
            }
        }
    }
}
