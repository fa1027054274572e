package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.lower.BlockNames;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses for each block the plainest HLSL declaration that has the same bytes. */
public final class StoragePlan {
    /** Direct3D's limit on a structured buffer's stride. */
    private static final int LARGEST_ELEMENT = 2048;

    private static final int WORD = 4;

    private final StorageSurvey survey;
    private final StoredTypes types;
    private final ShaderModel model;
    private final Map<Variable, BlockForm> forms = new HashMap<>();

    /** For each storage block, all that share its binding and shape, itself included. */
    private final Map<Variable, List<Variable>> aliases = new HashMap<>();

    private final Set<Variable> rawHeaps = new HashSet<>();

    /** The local that holds the offset of a place which is copied part by part, and the other way round. */
    final IdentityHashMap<Expr, Variable> heldOffsets = new IdentityHashMap<>();

    final Map<Variable, Expr> heldPlaces = new HashMap<>();

    public StoragePlan(Shader shader, ShaderModel model, Decisions decisions) {
        this.model = model;
        survey = new StorageSurvey(shader, model, decisions);
        types = new StoredTypes(survey);
        List<Decl.Resource> resources = shader.all(Decl.Resource.class);
        findAliases(resources);
        // Storage blocks go first: a struct padded for them mostly suits a constant buffer too, but not the other way.
        for (Decl.Resource resource : resources) {
            if (Types.innermost(resource.variable().type()) instanceof BufferType buffer
                    && buffer.kind() == BufferType.Kind.BLOCK) {
                plan(resource.variable(), buffer);
            }
        }
        for (Decl.Resource resource : resources) {
            if (Types.innermost(resource.variable().type()) instanceof BufferType buffer
                    && buffer.kind() != BufferType.Kind.BLOCK) {
                plan(resource.variable(), buffer);
            }
        }
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            if (survey.holdsBits(global.variable())) {
                planShared(global.variable());
            }
        }
    }

    /** Whether every access to a buffer or to shared memory can be spelled as the source has it. */
    public boolean keepsEveryPlace() {
        boolean keeps =
                !survey.holdsAnyBits() && forms.keySet().stream().noneMatch(block -> block.has(Qualifier.ADDRESS));
        for (BlockForm form : forms.values()) {
            keeps &= !form.isByteAddressed();
        }
        StoredAccess access = new StoredAccess(this);
        for (Expr place : survey.aggregates()) {
            keeps = keeps && access.staysPlace(place);
        }
        return keeps;
    }

    StoredTypes types() {
        return types;
    }

    @Nullable
    BlockForm formOf(@Nullable Variable variable) {
        return forms.get(variable);
    }

    /** The form of the memory that a place lies in; null for a handle, and for memory that is declared as it was. */
    @Nullable
    BlockForm formOf(Expr place) {
        Expr root = Exprs.root(place);
        boolean mayBeStored = root instanceof Expr.Contents
                || (root instanceof Expr.Ref ref && ref.variable().storage() == Variable.Storage.SHARED);
        return mayBeStored ? formOf(PortNodes.rootVariable(root)) : null;
    }

    List<Variable> aliasesOf(Variable block) {
        List<Variable> group = aliases.get(block);
        return group == null ? List.of(block) : group;
    }

    /** The type that a place has in memory that is not byte addressed. */
    static Type storedType(Expr place, BlockForm form) {
        if (place instanceof Expr.Member member) {
            StructType owner = (StructType) storedType(member.base(), form);
            return owner.fields().get(owner.indexOf(member.field().name())).type();
        } else if (place instanceof Expr.Index index) {
            return Objects.requireNonNull(Types.element(storedType(index.base(), form)));
        } else if (place instanceof Expr.Swizzle swizzle) {
            return swizzle.type().withKind(Types.kind(storedType(swizzle.base(), form)));
        }
        return form.stored();
    }

    private void findAliases(List<Decl.Resource> resources) {
        Map<List<Object>, List<Variable>> byBinding = new HashMap<>();
        for (Decl.Resource resource : resources) {
            Variable variable = resource.variable();
            if (Types.innermost(variable.type()) instanceof BufferType buffer
                    && buffer.kind() == BufferType.Kind.BLOCK) {
                Type shape = PortNodes.withInnermost(variable.type(), Type.VOID);
                List<Object> key =
                        List.of(resource.binding().set(), resource.binding().number(), shape);
                if (resource.binding().isAddressed()) {
                    key = List.of(variable);
                } else if (resource.binding().heap()) {
                    // Each descriptor of a heap has its own type. Only the views of what was a raw buffer are one.
                    boolean raw = variable.name().contains("ByteAddressBuffer");
                    key = raw ? List.of(buffer.access()) : List.of(variable);
                    rawHeaps.addAll(raw ? List.of(variable) : List.of());
                }
                List<Variable> group = byBinding.computeIfAbsent(key, unused -> new ArrayList<>(1));
                group.add(variable);
                aliases.put(variable, group);
            }
        }
    }

    private void plan(Variable variable, BufferType buffer) {
        Layout layout = Layout.of(buffer);
        boolean storage = buffer.kind() == BufferType.Kind.BLOCK;
        int mark = types.mark();
        BlockForm form = null;
        boolean typed = aliasesOf(variable).size() == 1 && !rawHeaps.contains(variable);
        if (typed && !needsByteAddresses(buffer.content())) {
            form = storage ? structured(layout, variable) : constants(layout, variable);
        }
        Type shared = storage && !typed && !rawHeaps.contains(variable) ? sharedElement(variable) : null;
        if (shared != null) {
            form = new BlockForm(BlockForm.Kind.ELEMENTS, layout, buffer.content(), shared);
        }
        if (form == null && storage && typed && !isCoherentPointee(variable)) {
            form = scalars(layout);
        }
        if (form == null) {
            types.forgetSince(mark);
            form = new BlockForm(storage ? BlockForm.Kind.RAW : BlockForm.Kind.WORDS, layout, buffer.content());
        }
        forms.put(variable, form);
    }

    /** The type that all the blocks of a binding are dense runtime arrays of, if that is one number or vector. */
    private @Nullable Type sharedElement(Variable block) {
        Set<Type> elements = new HashSet<>();
        for (Variable alias : aliasesOf(block)) {
            Layout layout = Layout.of((BufferType) Types.innermost(alias.type()));
            if (!ByteOffsets.isBare(layout)
                    || survey.holdsBits(alias)
                    || !(layout.parts().get(0).type() instanceof Type.Array array)
                    || array.isSized()
                    || !(array.element() instanceof Type.Numeric element)
                    || element instanceof Type.Matrix
                    || element.kind() == ScalarKind.BOOL
                    || element.kind().bits() == 8
                    || layout.parts().get(0).stride()
                            != element.components() * element.kind().bytes()) {
                return null;
            }
            elements.add(element);
        }
        return elements.size() == 1 ? elements.iterator().next() : null;
    }

    /**
     * HLSL has no bytes. And DXC's SPIR-V lays out neither the integer matrices that would hold a matrix's bits, nor an array
     * of arrays of matrices.
     */
    private boolean needsByteAddresses(Type type) {
        if (Types.innermost(type) instanceof StructType struct) {
            for (Field field : struct.fields()) {
                boolean matrix = Types.innermost(field.type()) instanceof Type.Matrix;
                if ((matrix && (survey.holdsBits(field) || dimensions(field.type()) > 1))
                        || needsByteAddresses(field.type())) {
                    return true;
                }
            }
            return false;
        }
        return Types.kind(Types.innermost(type)).bits() == 8;
    }

    /** How many sized dimensions a type has. */
    private static int dimensions(Type type) {
        return type instanceof Type.Array array ? dimensions(array.element()) + (array.isSized() ? 1 : 0) : 0;
    }

    private static boolean isCoherentPointee(Variable block) {
        return block.has(Qualifier.ADDRESS) && BlockDeclarations.isCoherent(block.qualifiers());
    }

    /** Whether a block's only member has a name besides the instance's, which a struct round it then keeps. */
    private static boolean namesMember(Variable block) {
        if (block.has(Qualifier.ADDRESS)) {
            // DXC lays out matrices and bools only as members, and only a member can be coherent.
            Type only =
                    Types.innermost(BlockNaming.membersOf(block).fields().get(0).type());
            return only instanceof Type.Matrix
                    || isCoherentPointee(block)
                    || (only instanceof Type.Numeric numeric && numeric.kind() == ScalarKind.BOOL);
        }
        return !((BufferType) Types.innermost(block.type())).anonymous() && !BlockNames.areImplied(block);
    }

    private @Nullable BlockForm structured(Layout layout, Variable variable) {
        StructType block = (StructType) layout.type();
        Type last = block.fields().get(block.fields().size() - 1).type();
        boolean lone = block.fields().size() == 1 && layout.offsets().get(0) == 0;
        boolean open = last instanceof Type.Array array && !array.isSized();
        if (lone && last instanceof Type.Array) {
            // The struct that keeps a member's name can keep its length too.
            int mark = types.mark();
            BlockForm whole = !open && namesMember(variable) ? oneElement(layout, variable, true) : null;
            if (whole != null) {
                return whole;
            }
            types.forgetSince(mark);
            return elements(layout, variable);
        }
        return open ? null : oneElement(layout, variable, lone);
    }

    private @Nullable BlockForm oneElement(Layout layout, Variable variable, boolean lone) {
        StructType block = (StructType) layout.type();
        Type last = block.fields().get(block.fields().size() - 1).type();
        StructType stored = block.withFields(types.fields(layout, Packing.D3D_STRUCTURED, false));
        Layout result = StoredTypes.layout(stored, Packing.D3D_STRUCTURED);
        if (!StoredTypes.fits(result, layout) || result.size() > LARGEST_ELEMENT) {
            return null;
        }
        // A member that is a struct is reached into anyway, so it loses nothing by the block's struct round it.
        boolean wrapped = last instanceof Type.Matrix
                || namesMember(variable)
                || (last instanceof StructType && !BlockNames.areImplied(variable));
        return lone && !wrapped
                ? new BlockForm(
                        BlockForm.Kind.LONE_VALUE,
                        layout,
                        stored,
                        stored.fields().get(0).type())
                : new BlockForm(BlockForm.Kind.ONE_ELEMENT, layout, stored);
    }

    private @Nullable BlockForm elements(Layout layout, Variable variable) {
        StructType block = (StructType) layout.type();
        Field field = types.field(layout, 0, Packing.D3D_STRUCTURED, false);
        Layout wanted = layout.parts().get(0);
        Type inner = ((Type.Array) field.type()).element();
        MatrixOrder order = field.order() == null ? MatrixOrder.ACROSS_VECTORS : field.order();
        Layout one = Layout.of(inner, Packing.D3D_STRUCTURED, order);
        if (!StoredTypes.fits(one, wanted.parts().get(0))) {
            return null;
        }
        Type element = inner;
        // A template argument can be neither an array nor row_major.
        if (inner instanceof Type.Array
                || field.order() != null
                || one.size() < wanted.stride()
                || namesMember(variable)) {
            PaddedFields fields = new PaddedFields(block, Packing.D3D_STRUCTURED, false);
            fields.add(field.withType(inner).withName(namesMember(variable) ? field.name() : "value"), 0);
            fields.padTo(wanted.stride());
            element = BlockNames.areImplied(variable)
                    ? new StructType(
                            Spellings.capitalised(field.name()) + "Element",
                            fields.fields(),
                            block.origin().derived(),
                            block.body())
                    : block.withFields(fields.fields());
        }
        int stride = StoredTypes.layout(element, Packing.D3D_STRUCTURED).size();
        return stride == wanted.stride() && stride <= LARGEST_ELEMENT
                ? new BlockForm(BlockForm.Kind.ELEMENTS, layout, block.withFields(List.of(field)), element)
                : null;
    }

    private @Nullable BlockForm scalars(Layout layout) {
        StructType block = (StructType) layout.type();
        Type scalar = Types.innermost(block.fields().get(0).type());
        for (int i = 0; i < block.fields().size(); i++) {
            Field field = block.fields().get(i);
            boolean dense = field.type() instanceof Type.Array array
                    && array.element().equals(scalar)
                    && layout.parts().get(i).stride() == WORD;
            if (!(dense || field.type().equals(scalar)) || survey.holdsBits(field)) {
                return null;
            }
        }
        return scalar instanceof Type.Scalar word && word.kind().bytes() == WORD
                ? new BlockForm(BlockForm.Kind.SCALARS, layout, block, scalar)
                : null;
    }

    private @Nullable BlockForm constants(Layout layout, Variable variable) {
        BufferType buffer = (BufferType) Types.innermost(variable.type());
        boolean pushed = buffer.kind().isInline() && !model.isLegacy();
        Packing packing = pushed ? Packing.D3D_STRUCTURED : Packing.D3D_CONSTANT;
        int mark = types.mark();
        List<Field> fields = buffer.anonymous() && !pushed ? packed(layout) : null;
        if (fields == null) {
            types.forgetSince(mark);
            fields = types.fields(layout, packing, false);
        }
        StructType stored = ((StructType) layout.type()).withFields(fields);
        // Direct3D packs root constants as it does any constant buffer.
        if (!StoredTypes.fits(StoredTypes.layout(stored, packing), layout)
                || (pushed && !StoredTypes.fits(StoredTypes.layout(stored, Packing.D3D_CONSTANT), layout))) {
            return null;
        }
        // Any other block of one struct is declared like the rest, which keeps its names.

        return BlockNames.areImplied(variable)
                        && fields.size() == 1
                        && layout.offsets().get(0) == 0
                        && fields.get(0).type() instanceof StructType lone
                ? new BlockForm(BlockForm.Kind.LONE_STRUCT, layout, stored, lone)
                : new BlockForm(BlockForm.Kind.CONSTANTS, layout, stored);
    }

    /** A {@code cbuffer}'s members, each with its {@code packoffset} if any needs one; or null if that cannot say it. */
    private @Nullable List<Field> packed(Layout layout) {
        StructType block = (StructType) layout.type();
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < block.fields().size(); i++) {
            fields.add(types.field(layout, i, Packing.D3D_CONSTANT, false));
        }
        Layout natural = StoredTypes.layout(block.withFields(fields), Packing.D3D_CONSTANT);
        if (natural.offsets().equals(layout.offsets())) {
            return fields;
        }
        for (int i = 0; i < fields.size(); i++) {
            int offset = layout.offsets().get(i);
            boolean ascends = i == 0
                    || offset
                            >= layout.offsets().get(i - 1)
                                    + natural.parts().get(i - 1).size();
            if (offset % 4 != 0
                    || !ascends
                    || PaddedFields.placed(offset, natural.parts().get(i), Packing.D3D_CONSTANT) != offset) {
                return null;
            }
            fields.set(i, fields.get(i).withOffset(offset));
        }
        return fields;
    }

    private void planShared(Variable variable) {
        Layout layout = StoredTypes.layout(variable.type(), Packing.D3D_STRUCTURED);
        Type stored = types.store(layout, Packing.D3D_STRUCTURED, true, 0);
        forms.put(variable, new BlockForm(BlockForm.Kind.SHARED, layout, stored));
    }
}
