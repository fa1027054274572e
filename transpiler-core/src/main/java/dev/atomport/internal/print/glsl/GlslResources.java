package dev.atomport.internal.print.glsl;

import dev.atomport.GlslTarget;
import dev.atomport.internal.print.Output;
import dev.atomport.internal.print.macros.WrittenResource;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.MatrixOrder;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints resource declarations. */
final class GlslResources {
    private final GlslTarget target;
    private final boolean packingsDiffer;

    /** With {@code packingsDiffer}, some blocks have scalar layout, so that a kind of block does not settle its packing. */
    GlslResources(GlslTarget target, boolean packingsDiffer) {
        this.target = target;
        this.packingsDiffer = packingsDiffer;
    }

    /**
     * Where a macro declares the resource, what depends on the resource's contents, uses or place precedes the call, and
     * the macro has the rest: {@code writeonly IMAGE(target, 0)}. GLSL takes qualifiers in any order, and several layouts.
     */
    void print(Decl.Resource resource, Output out) {
        Variable variable = resource.variable();
        WrittenResource written = out.marks().written(resource);
        BufferType block = Types.innermost(variable.type()) instanceof BufferType buffer ? buffer : null;
        Expansion macro = written.declaringMacro();
        boolean apart = macro != null && out.marks().isKept(macro);
        boolean pushed = block != null && block.kind().isInline();
        boolean record = block != null && block.kind() == BufferType.Kind.SHADER_RECORD;
        boolean assigned = apart && !pushed && !written.isBoundByMacro();
        int declaration = 0;
        if (macro != null && apart) {
            LayoutList own = new LayoutList(out).word(packingsDiffer ? packing(block) : null);
            contents(variable, written, own);
            if (assigned) {
                binding(resource, written, own, out);
            }
            own.close();
            access(resource, out);
            declaration = out.marks().beginMacroHere(resource, macro);
        }
        int head = block != null && block.anonymous() ? out.marks().beginBinding(written.head()) : 0;
        LayoutList layout = new LayoutList(out)
                .word(record ? "shaderRecordEXT" : pushed ? "push_constant" : null, written.pushConstant())
                .word(apart && packingsDiffer ? null : packing(block));
        if (!apart) {
            contents(variable, written, layout);
        }
        if (!pushed && !assigned) {
            binding(resource, written, layout, out);
        }
        layout.close();
        if (!apart) {
            access(resource, out);
        }
        if (block == null) {
            out.text(target == GlslTarget.ES ? "uniform highp " : "uniform ");
            out.declarator(variable);
        } else {
            block(variable, block, head, out);
        }
        out.marks().end(declaration);
    }

    static void pointee(Decl.Resource memory, StructType pointer, Output out) {
        BufferType block = (BufferType) Types.innermost(memory.variable().type());
        new LayoutList(out)
                .word("buffer_reference")
                .word(packing(block))
                .word(block.order() == MatrixOrder.BY_VECTOR ? null : order(block.order()))
                .number("buffer_reference_align", memory.binding().offset())
                .close();
        GlslDialect.word(memory.variable().has(Qualifier.COHERENT), "coherent", out);
        out.text("buffer ");
        out.name(pointer);
        out.fields((StructType) block.content());
    }

    static String order(MatrixOrder order) {
        return order == MatrixOrder.BY_VECTOR ? "column_major" : "row_major";
    }

    private static @Nullable String packing(@Nullable BufferType block) {
        return block == null ? null : block.packing().name().toLowerCase(Locale.ROOT);
    }

    private static void contents(Variable variable, WrittenResource written, LayoutList layout) {
        Type type = Types.innermost(variable.type());
        if (type instanceof BufferType block && block.order() != MatrixOrder.BY_VECTOR) {
            layout.word(order(block.order()));
        } else if (type instanceof TextureType image && image.usage() == TextureType.Usage.STORAGE) {
            Origin stated = written.format();
            // A macro with an argument has the format in a string, which GLSL has no way to unquote.
            Expansion macro = stated == null ? null : stated.first().expansion();
            layout.word(image.format(), macro != null && macro.macro().parameters() == null ? stated : null);
        }
    }

    private static void access(Decl.Resource resource, Output out) {
        Variable variable = resource.variable();
        if (variable.has(Qualifier.COHERENT)) {
            out.marks().qualifier("coherent", "globallycoherent", resource);
        }
        if (!(Types.innermost(variable.type()) instanceof BufferType)) {
            GlslDialect.word(variable.has(Qualifier.READ_ONLY), "readonly", out);
            GlslDialect.word(variable.has(Qualifier.WRITE_ONLY), "writeonly", out);
        }
    }

    private void binding(Decl.Resource resource, WrittenResource written, LayoutList layout, Output out) {
        Binding binding = resource.binding();
        if (Types.innermost(resource.variable().type()) instanceof TextureType input
                && input.usage() == TextureType.Usage.SUBPASS) {
            layout.number("input_attachment_index", binding.offset(), binding.writtenOffset());
        }
        Expr set = binding.writtenSet();
        boolean namedSet = (set != null
                        && (!(set instanceof Expr.Literal)
                                || set.origin().first().expansion() != null))
                || (written.space() != null && written.space().expansion() != null);
        layout.next();
        int node = out.marks().beginBinding(written.binding());
        if (target == GlslTarget.VULKAN && (binding.set() > 0 || namedSet)) {
            number("set", binding.set(), set, written.space(), layout, out);
        }
        if (binding.shift() > 0 && out.marks().isNumberNamed(written.register())) {
            layout.word("binding = ");
            out.marks()
                    .shiftedRegisterNumber(
                            Objects.requireNonNull(written.register()),
                            binding.number() - binding.shift(),
                            binding.shift());
        } else {
            number("binding", binding.number(), binding.writtenNumber(), written.register(), layout, out);
        }
        out.marks().end(node);
    }

    private static void number(
            String qualifier,
            int value,
            @Nullable Expr written,
            @Nullable Token register,
            LayoutList layout,
            Output out) {
        if (written != null) {
            layout.expression(qualifier, written);
        } else {
            layout.word(qualifier + " = ");
            out.marks().registerNumber(register, value);
        }
    }

    private static void block(Variable variable, BufferType block, int head, Output out) {
        boolean storage = block.kind() == BufferType.Kind.BLOCK;
        GlslDialect.word(storage && block.access() == Access.READ, "readonly", out);
        out.text(storage || block.kind() == BufferType.Kind.SHADER_RECORD ? "buffer " : "uniform ");
        StructType members = (StructType) block.content();
        out.name(block.anonymous() ? variable : members);
        out.marks().end(head);
        out.fields(members);
        if (!block.anonymous()) {
            out.text(" ");
            out.name(variable);
            out.dimensions(variable.type());
        }
    }
}
