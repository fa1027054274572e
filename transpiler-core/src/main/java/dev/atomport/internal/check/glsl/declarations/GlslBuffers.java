package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.GlslEntity;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Uniform and storage blocks (4.3.9), with their layouts (4.4.5). */
final class GlslBuffers {
    private static final String SHADER_RECORD = "shaderrecordext";

    private final GlslContext context;

    /** What {@code layout(...) uniform;} and {@code layout(...) buffer;} have set, by that word. */
    private final Map<String, Packing> defaultPackings = new HashMap<>();

    private final Map<String, MatrixOrder> defaultOrders = new HashMap<>();

    GlslBuffers(GlslContext context) {
        this.context = context;
    }

    void declareDefaults(GlslQualifiers qualifiers) {
        qualifiers.allowLayout("ORDER PACKING");
        defaultPackings.put(qualifiers.storage(), packing(qualifiers));
        defaultOrders.put(qualifiers.storage(), order(qualifiers));
    }

    private Packing packing(GlslQualifiers qualifiers) {
        boolean pushed = qualifiers.has("push_constant") || qualifiers.has(SHADER_RECORD);
        Packing usual = pushed || qualifiers.storage().equals("buffer") ? Packing.STD430 : Packing.STD140;
        Packing stated = qualifiers.packing(usual);
        return stated != null ? stated : pushed ? usual : defaultPackings.getOrDefault(qualifiers.storage(), usual);
    }

    private MatrixOrder order(GlslQualifiers qualifiers) {
        return Objects.requireNonNullElse(
                qualifiers.order(), defaultOrders.getOrDefault(qualifiers.storage(), MatrixOrder.BY_VECTOR));
    }

    /** A block's type. Its qualifiers are added to {@code flags}. */
    BufferType type(DeclSyntax.Block block, GlslQualifiers qualifiers, Set<Qualifier> flags, boolean anonymous) {
        boolean record = qualifiers.has(SHADER_RECORD);
        boolean storage = qualifiers.storage().equals("buffer") && !record;
        Packing packing = packing(qualifiers);
        List<Field> fields = fields(block, qualifiers, packing);
        flags.addAll(qualifiers.flags());
        boolean allReadOnly = true;
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            requireStorable(field, (storage || record) && i == fields.size() - 1);
            allReadOnly &= field.qualifiers().contains(Qualifier.READ_ONLY);
            boolean coherent = field.qualifiers().contains(Qualifier.COHERENT)
                    || field.qualifiers().contains(Qualifier.VOLATILE);
            // HLSL says so of a whole buffer only.
            if (coherent && flags.add(Qualifier.COHERENT)) {
                flags.add(Qualifier.PARTLY_COHERENT);
            }
        }
        NameSyntax blockName = Objects.requireNonNull(block.header().name());
        StructType content = new StructType(blockName.text(), fields, blockName.origin(), block.origin());
        GlslTypes.requireWithinLimit(content, block.origin());
        BufferType.Kind kind = storage
                ? BufferType.Kind.BLOCK
                : record
                        ? BufferType.Kind.SHADER_RECORD
                        : qualifiers.has("push_constant") ? BufferType.Kind.PUSH_CONSTANT : BufferType.Kind.CONSTANT;
        Access access =
                storage && !allReadOnly && !flags.contains(Qualifier.READ_ONLY) ? Access.READ_WRITE : Access.READ;
        return new BufferType(kind, content, access, packing, order(qualifiers), anonymous);
    }

    void declare(DeclSyntax.Block block, GlslQualifiers qualifiers) {
        if (qualifiers.has(SHADER_RECORD)) {
            context.requireStage("shaderRecordEXT", block.origin(), StageProperty.RAY_PIPELINE::holdsFor);
            qualifiers.allowLayout(SHADER_RECORD + " align ORDER PACKING");
        } else {
            qualifiers.allowLayout(
                    "set binding push_constant buffer_reference buffer_reference_align align ORDER PACKING");
        }
        DeclaratorSyntax instance = block.instance();
        Set<Qualifier> flags = EnumSet.noneOf(Qualifier.class);
        BufferType type = type(block, qualifiers, flags, instance == null);
        List<Field> fields = ((StructType) type.content()).fields();
        NameSyntax blockName = Objects.requireNonNull(block.header().name());
        NameSyntax name = instance == null ? blockName : instance.name();
        Variable variable = new Variable(
                name.text(),
                instance == null ? type : context.types.of(type, instance),
                Variable.Storage.RESOURCE,
                flags,
                null,
                null,
                name.origin());
        Binding binding = GlslUniforms.binding(qualifiers, 0);
        if (instance != null) {
            context.uniforms.watchResource(variable);
            context.scopes.declare(variable);
        }
        for (int i = 0; instance == null && i < fields.size(); i++) {
            context.scopes.declare(
                    fields.get(i).name(),
                    new GlslEntity.OfBlockMember(variable, i),
                    fields.get(i).origin());
        }
        context.declarations.add(new Decl.Resource(variable, binding, block.origin()));
    }

    private static void requireStorable(Field field, boolean mayBeOpen) {
        Type fixed = mayBeOpen && field.type() instanceof Type.Array array ? array.element() : field.type();
        if (GlslTypes.isUnsized(fixed)) {
            throw GlslCheckProblem.UNSIZED.refuse(
                    field.origin(), "'" + field.name() + "' is not the last member of a storage block, so it");
        }
    }

    /** The members, each with its offset where that is not the one that the packing alone would give it. */
    private List<Field> fields(DeclSyntax.Block block, GlslQualifiers blockQualifiers, Packing packing) {
        List<Field> fields = new ArrayList<>();
        Set<String> names = new HashSet<>();
        NavigableMap<Integer, Integer> endsByOffset = new TreeMap<>();
        int next = 0;
        for (DeclSyntax.Variables member : GlslTypes.members(block.members())) {
            GlslQualifiers qualifiers = new GlslQualifiers(context, member.type());
            qualifiers.allowLayout("offset align ORDER");
            int align = alignment(qualifiers.has("align") ? qualifiers : blockQualifiers);
            int stated = qualifiers.number("offset");
            for (Field field : context.types.fields(member, qualifiers, names)) {
                if (Types.contains(field.type(), Types::isHandle)) {
                    throw GlslCheckProblem.UNSUPPORTED.refuse(
                            field.origin(), "a sampler or image in a block", "bind it as a uniform of its own");
                }
                Layout layout = Layout.of(
                        field.type(), packing, Objects.requireNonNullElse(field.order(), order(blockQualifiers)));
                int natural = Layout.roundUp(next, layout.alignment());
                int offset = Layout.roundUp(stated >= 0 ? stated : natural, align);
                boolean followsAll =
                        endsByOffset.isEmpty() || endsByOffset.lastEntry().getValue() == next;
                requireFree(field, offset, layout, endsByOffset);
                fields.add(stated >= 0 || offset != natural || !followsAll ? field.withOffset(offset) : field);
                next = offset + layout.size();
                endsByOffset.put(offset, next);
            }
        }
        if (fields.isEmpty()) {
            throw GlslCheckProblem.MISPLACED.refuse(block.origin(), "a block needs a member");
        }
        return fields;
    }

    private static int alignment(GlslQualifiers qualifiers) {
        int align = qualifiers.number("align");
        if (align >= 0 && Integer.bitCount(align) != 1) {
            throw GlslCheckProblem.LAYOUT.refuse(
                    Objects.requireNonNull(qualifiers.value("align")).origin(), "align", "must be a power of two");
        }
        return Math.max(1, align);
    }

    private static void requireFree(
            Field field, int offset, Layout layout, NavigableMap<Integer, Integer> endsByOffset) {
        Map.Entry<Integer, Integer> before = endsByOffset.floorEntry(offset + Math.max(0, layout.size() - 1));
        if (offset < 0 || offset > Integer.MAX_VALUE / 2) {
            throw GlslCheckProblem.LAYOUT.refuse(
                    field.origin(), "offset", "puts '" + field.name() + "' beyond the first gibibyte");
        } else if (before != null && before.getValue() > offset) {
            throw GlslCheckProblem.LAYOUT.refuse(
                    field.origin(), "offset", "makes '" + field.name() + "' overlap another member");
        } else if (Types.innermost(field.type()) instanceof Type.Numeric numeric
                && offset % numeric.kind().bytes() != 0) {
            throw GlslCheckProblem.LAYOUT.refuse(field.origin(), "offset", "leaves '" + field.name() + "' misaligned");
        }
    }
}
