package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.GlslTarget;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.lower.BlockNames;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.lower.glsl.GlslPortProblem;
import dev.atomport.internal.print.trivia.BlockComments;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The GLSL blocks that stand for a shader's buffers, and how each buffer's contents lie in its block. */
final class BufferBlocks {
    private final GlslTarget target;
    private final Predicate<Object> holdsBits;
    private final Set<StructType> merged;
    private final Set<Variable> onlyCounted;
    private final StoredStructs structs = new StoredStructs();
    /** The names that {@link BlockComments} give blocks, and those of blocks whose usual name is taken. */
    private final Map<Variable, String> stated = new HashMap<>();

    private final Map<Variable, Storage> storages = new HashMap<>();
    private final Map<Variable, Map<ScalarKind, Variable>> views = new HashMap<>();
    private final Map<Variable, Variable> counters = new HashMap<>();

    /** The variable that holds a buffer or a shared variable in the port. */
    record Storage(Variable variable, StorageForm form) {}

    private record Plan(List<Field> fields, StorageForm form, Packing packing, boolean inlined) {}

    /** The floats of the fields and variables that pass {@code holdsBits} are stored as {@code uint}s. */
    BufferBlocks(Shader shader, GlslTarget target, Predicate<Object> holdsBits) {
        this.merged = BlockStructs.find(shader);
        this.onlyCounted = CounterBuffers.find(shader);
        this.target = target;
        this.holdsBits = holdsBits;
        Set<String> usual = new HashSet<>();
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            Variable buffer = resource.variable();
            if (Types.innermost(buffer.type()) instanceof BufferType
                    && !usual.add(BlockNames.of(buffer.name(), buffer.origin()))) {
                stated.put(buffer, BlockNames.inFull(buffer.name()));
            }
            String name =
                    BlockComments.nameAfter(resource.origin(), shader.text().tokens());
            if (name != null) {
                stated.put(resource.variable(), name);
            }
        }
    }

    /** Whether a struct becomes the members of a block, and so has no declaration of its own. */
    boolean isMerged(Type type) {
        return type instanceof StructType struct && merged.contains(struct);
    }

    Storage storageOf(Variable variable) {
        Storage storage = storages.get(variable);
        if (storage == null) {
            storage = Types.innermost(variable.type()) instanceof BufferType buffer
                    ? block(variable, buffer)
                    : shared(variable);
            storages.put(variable, storage);
        }
        return storage;
    }

    /** A block over the same bytes as a raw buffer, whose one member is an array of this kind. */
    Variable view(Variable raw, ScalarKind kind) {
        if (kind == ScalarKind.UINT) {
            return storageOf(raw).variable();
        }
        Map<ScalarKind, Variable> made = views.computeIfAbsent(raw, unused -> new EnumMap<>(ScalarKind.class));
        return made.computeIfAbsent(kind, unused -> {
            String name =
                    raw.name() + "As" + Spellings.capitalised(kind.spelling().replace("_t", ""));
            return companion(
                    raw, name, BlockNames.MEMBER_IN_ARRAY, new Type.Array(new Type.Scalar(kind), Type.Array.UNSIZED));
        });
    }

    /** The block whose one member is a buffer's hidden counter. */
    Variable counter(Variable buffer) {
        return counters.computeIfAbsent(
                buffer,
                unused -> companion(buffer, buffer.name() + "Counter", "count", Type.UINT)
                        .withQualifiers(Set.of()));
    }

    /** The declarations of the views and the counter that were asked for. */
    List<Decl> companions(Decl.Resource source) {
        List<Decl> declarations = new ArrayList<>();
        Binding binding = source.binding().withCounter(Binding.NONE);
        for (Variable view : views.getOrDefault(source.variable(), Map.of()).values()) {
            declarations.add(new Decl.Resource(view, binding, source.origin().derived()));
        }
        Variable counter = counters.get(source.variable());
        if (counter != null) {
            declarations.add(new Decl.Resource(
                    counter,
                    binding.at(binding.set(), source.binding().counter()),
                    source.origin().derived()));
        }
        return declarations;
    }

    /** Declares the structs that were made for a variable, unless they are declared already. */
    void declareStructs(Variable stored, Consumer<Decl> declarations) {
        if (Types.innermost(stored.type()) instanceof BufferType buffer) {
            for (Field field : ((StructType) buffer.content()).fields()) {
                structs.declare(field.type(), declarations);
            }
        } else {
            structs.declare(stored.type(), declarations);
        }
    }

    private Storage shared(Variable variable) {
        Layout wanted = Layout.of(variable.type(), Packing.D3D_STRUCTURED, MatrixOrder.BY_VECTOR);
        BlockPlanner.Fit fit = planner(Packing.SCALAR).fit(wanted, room(variable), variable.origin());
        if (fit == null) {
            throw GlslPortProblem.LAYOUT_NOT_EXPRESSIBLE.refuse(variable.origin(), variable.name());
        }
        return new Storage(variable.withType(fit.type()), fit.form());
    }

    private Storage block(Variable variable, BufferType buffer) {
        Plan best = null;
        for (Packing packing : packings(buffer)) {
            if (best == null || best.form().cost() > (best.inlined() ? 1 : 0)) {
                Plan plan = plan(variable, buffer, packing);
                best = best == null || plan.form().cost() < best.form().cost() ? plan : best;
            }
        }
        Objects.requireNonNull(best);
        MatrixOrder order = null;
        List<Field> fields = new ArrayList<>();
        for (Field field : best.fields()) {
            order = order == null ? field.order() : order;
            fields.add(field.order() == order ? field.withOrder(null) : field);
        }
        boolean anonymous = buffer.anonymous() || (!best.inlined() && !(variable.type() instanceof Type.Array));
        Origin cause = variable.origin().derived();

        StructType content = buffer.anonymous() || isMerged(buffer.content())
                ? ((StructType) buffer.content()).withFields(fields)
                : new StructType(
                        stated.getOrDefault(variable, BlockNames.of(variable.name(), cause)), fields, cause, cause);
        BufferType block = new BufferType(
                kind(buffer),
                content,
                buffer.access(),
                best.packing(),
                order == null ? MatrixOrder.BY_VECTOR : order,
                anonymous);
        Variable stored = anonymous && !buffer.anonymous()
                ? new Variable(
                        content.name(), block, Variable.Storage.RESOURCE, variable.qualifiers(), null, null, cause)
                : variable.withType(GlslExprs.withInnermost(variable.type(), block));
        return new Storage(stored, best.form());
    }

    /** The packings to try, the plainest first. */
    private List<Packing> packings(BufferType buffer) {
        Packing standard = buffer.kind() == BufferType.Kind.CONSTANT || buffer.packing() == Packing.D3D_CONSTANT
                ? Packing.STD140
                : Packing.STD430;
        return target == GlslTarget.VULKAN ? List.of(standard, Packing.SCALAR) : List.of(standard);
    }

    private Plan plan(Variable variable, BufferType buffer, Packing packing) {
        Layout wanted = Layout.of(buffer);
        boolean arrayed = variable.type() instanceof Type.Array;
        boolean hasFields = buffer.content() instanceof StructType;
        if (!hasFields || (!arrayed && !buffer.anonymous() && !isMerged(buffer.content()))) {
            BlockMembers members = new BlockMembers(planner(packing), true, target == GlslTarget.VULKAN);
            Origin origin = variable.origin();
            String name = variable.name().equals(stated.get(variable))
                    ? BlockNames.contentsOf(variable.name())
                    : variable.name();
            Field only = arrayed
                    ? Field.of(BlockNames.MEMBER_IN_ARRAY, buffer.content(), origin)
                    : new Field(name, buffer.content(), Set.of(), -1, null, null, origin, origin.derived());
            StorageForm form = onlyCounted.contains(variable)
                    ? new StorageForm.Spread(
                            List.of(members.place(BlockPlanner.element(wanted), only, 0, room(variable))))
                    : members.place(wanted, only, 0, room(variable));
            if (!hasFields || form.cost() == 0) {
                return new Plan(members.fields(), form, packing, false);
            }
        }
        BlockMembers members = new BlockMembers(planner(packing), true, target == GlslTarget.VULKAN);
        StorageForm form = new StorageForm.Spread(members.placeFields(wanted, "", 0, room(variable)));
        List<Field> fields = new ArrayList<>();
        for (Field field : members.fields()) {
            // The comments of a struct's fields stay with the struct.
            fields.add(
                    buffer.anonymous() || isMerged(buffer.content())
                            ? field
                            : Field.of(field.name(), field.type(), field.origin())
                                    .withOffset(field.offset())
                                    .withOrder(field.order()));
        }
        return new Plan(fields, form, packing, true);
    }

    private BlockPlanner planner(Packing packing) {
        return new BlockPlanner(packing, structs, holdsBits::test);
    }

    private BlockPlanner.Room room(Variable variable) {
        return new BlockPlanner.Room(
                BlockPlanner.ALIGNED, Integer.MAX_VALUE, MatrixOrder.BY_VECTOR, holdsBits.test(variable));
    }

    private static BufferType.Kind kind(BufferType buffer) {
        boolean uniform =
                buffer.kind() == BufferType.Kind.CONSTANT || buffer.kind().isInline();
        return uniform ? buffer.kind() : BufferType.Kind.BLOCK;
    }

    /** A block of one member that goes with a buffer, or an array of them for an array of buffers. */
    private static Variable companion(Variable buffer, String name, String nameInArray, Type type) {
        boolean arrayed = buffer.type() instanceof Type.Array;
        Origin cause = buffer.origin().derived();
        StructType content = new StructType(
                BlockNames.of(name, cause), List.of(Field.of(arrayed ? nameInArray : name, type, cause)), cause, cause);
        Access access = ((BufferType) Types.innermost(buffer.type())).access();
        Type block =
                new BufferType(BufferType.Kind.BLOCK, content, access, Packing.STD430, MatrixOrder.BY_VECTOR, !arrayed);
        return new Variable(
                arrayed ? name : content.name(),
                GlslExprs.withInnermost(buffer.type(), block),
                Variable.Storage.RESOURCE,
                buffer.qualifiers(),
                null,
                null,
                cause);
    }
}
