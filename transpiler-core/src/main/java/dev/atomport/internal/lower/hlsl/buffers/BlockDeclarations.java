package dev.atomport.internal.lower.hlsl.buffers;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the HLSL declarations of a block in the form that was planned for it. */
public final class BlockDeclarations {
    /** The words of a last register in which only scalar members lie, so that no computed offset leads there. */
    static final String LAST_SCALARS = "lastScalars";

    private static final int REGISTER = 16;
    private static final int WORD = 4;

    private final StoragePlan plan;
    private final ShaderModel model;

    private final BlockNaming naming;

    BlockDeclarations(StoragePlan plan, ShaderModel model, BlockNaming naming) {
        this.plan = plan;
        this.naming = naming;
        this.model = model;
    }

    /** The variable that stands for a block and all its aliases. */
    Variable variable(Variable block, BlockForm form) {
        BufferType source = (BufferType) Types.innermost(block.type());
        BufferType type =
                source.kind() == BufferType.Kind.BLOCK ? storage(block, form) : constants(block, source, form);

        Set<Qualifier> qualifiers =
                type.access() != Access.READ && isCoherent(block) ? Set.of(Qualifier.COHERENT) : Set.of();
        if (block.has(Qualifier.ADDRESS)) {
            return block.withType(PortNodes.withInnermost(block.type(), type));
        }
        return naming.variable(block, form, type)
                .withType(PortNodes.withInnermost(block.type(), type))
                .withQualifiers(qualifiers);
    }

    private BufferType storage(Variable block, BlockForm form) {
        Access access = Access.READ;
        for (Variable alias : plan.aliasesOf(block)) {
            Access own = ((BufferType) Types.innermost(alias.type())).access();
            access = own.compareTo(access) > 0 ? own : access;
        }
        // Only a writable view can be coherent, which a block must be to see what another binding of it writes.
        access = access == Access.READ && isCoherent(block) ? Access.READ_WRITE : access;
        return form.kind() == BlockForm.Kind.RAW
                ? raw(access)
                : buffer(BufferType.Kind.STRUCTURED, unsized(form.element()), access, Packing.D3D_STRUCTURED, false);
    }

    public static BufferType raw(Access access) {
        return buffer(BufferType.Kind.RAW, unsized(Type.UINT), access, Packing.D3D_STRUCTURED, false);
    }

    private BufferType constants(Variable block, BufferType source, BlockForm form) {
        boolean pushed = source.kind().isInline() && !model.isLegacy();
        if (block.type() instanceof Type.Array) {
            model.require(60, "an array of uniform blocks", block.origin());
        }
        Type content = form.kind() == BlockForm.Kind.WORDS
                ? words(form.layout(), source.kind().isInline())
                : form.element();
        boolean anonymous = !pushed && source.anonymous() && form.kind() == BlockForm.Kind.CONSTANTS;
        BufferType.Kind kind = pushed ? source.kind() : BufferType.Kind.CONSTANT;
        return buffer(kind, content, Access.READ, pushed ? Packing.D3D_STRUCTURED : Packing.D3D_CONSTANT, anonymous);
    }

    /** Whole registers of words. Push constants must not grow, so those of their last register are a member apart. */
    private static StructType words(Layout layout, boolean pushed) {
        StructType block = (StructType) layout.type();
        int end = 0;
        int endOfIndexed = 0;
        for (int i = 0; i < block.fields().size(); i++) {
            int own = layout.offsets().get(i) + layout.parts().get(i).size();
            end = Math.max(end, own);
            endOfIndexed = Math.max(endOfIndexed, block.fields().get(i).type() instanceof Type.Scalar ? 0 : own);
        }
        int size = pushed ? Layout.roundUp(end, WORD) : Layout.roundUp(layout.size(), REGISTER);
        Origin origin = block.origin().derived();
        List<Field> fields = new ArrayList<>();
        if (size >= REGISTER) {
            fields.add(Field.of("words", new Type.Array(Types.vector(ScalarKind.UINT, 4), size / REGISTER), origin));
        }
        if (size % REGISTER != 0) {
            String name = endOfIndexed > size - size % REGISTER ? "lastWords" : LAST_SCALARS;
            fields.add(Field.of(name, Types.vector(ScalarKind.UINT, size % REGISTER / WORD), origin));
        }
        return new StructType(block.name(), fields, block.origin(), origin);
    }

    private boolean isCoherent(Variable block) {
        for (Variable alias : plan.aliasesOf(block)) {
            boolean coherent = isCoherent(alias.qualifiers());
            for (Field field : BlockNaming.membersOf(alias).fields()) {
                coherent |= isCoherent(field.qualifiers());
            }
            if (coherent) {
                return true;
            }
        }
        return false;
    }

    public static boolean isCoherent(Set<Qualifier> qualifiers) {
        return qualifiers.contains(Qualifier.COHERENT) || qualifiers.contains(Qualifier.VOLATILE);
    }

    /** The struct that the block's declaration needs declared before it, if any. */
    static @Nullable StructType ownStruct(BlockForm form, BufferType declared) {
        if (form.kind() == BlockForm.Kind.ONE_ELEMENT || form.wrapsElements()) {
            return (StructType) form.element();
        }
        return form.kind() != BlockForm.Kind.LONE_STRUCT
                        && !declared.anonymous()
                        && declared.content() instanceof StructType struct
                ? struct
                : null;
    }

    public static BufferType buffer(
            BufferType.Kind kind, Type content, Access access, Packing packing, boolean anonymous) {
        return new BufferType(kind, content, access, packing, MatrixOrder.ACROSS_VECTORS, anonymous);
    }

    private static Type unsized(Type element) {
        return new Type.Array(element, Type.Array.UNSIZED);
    }
}
