package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.print.trivia.BlockComments;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.resources.Binding;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a block of a structured buffer that has the shape which a port to HLSL gives one, since an OpenGL host finds the
 * block by its name. Its struct stands on the lines directly above it, and serves for nothing but to reach its members.
 *
 * <pre>{@code
 * struct Stats { uint a, b; }; RWStructuredBuffer<Stats> stats; stats[0].a   ->   buffer Stats { uint a, b; } stats; stats.a
 * struct Bins { uint data; }; RWStructuredBuffer<Bins> bins; bins[i].data    ->   buffer Bins { uint data[]; } bins; bins.data[i]
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class RestoreBlocks extends Rewriter {
    /** The buffers that become blocks, by their structs. */
    private final Map<StructType, Variable> buffers = new HashMap<>();

    /** The structs of those that are used beyond their first element. */
    private final Set<StructType> indexed = new HashSet<>();

    private RestoreBlocks() {}

    public static Shader run(Shader shader) {
        RestoreBlocks pass = new RestoreBlocks();
        Decl above = null;
        for (Decl declaration : shader.declarations()) {
            if (above instanceof Decl.Struct struct
                    && declaration instanceof Decl.Resource resource
                    && isBufferOf(resource, struct.type(), shader.text().tokens())) {
                pass.buffers.put(struct.type(), resource.variable());
            }
            above = declaration;
        }
        if (!pass.buffers.isEmpty()) {
            pass.new OtherUses().shader(shader);
        }
        return pass.buffers.isEmpty() ? shader : pass.rewrite(shader);
    }

    private static boolean isBufferOf(Decl.Resource resource, StructType struct, List<Token> tokens) {
        return Types.innermost(resource.variable().type()) instanceof BufferType buffer
                && buffer.kind() == BufferType.Kind.STRUCTURED
                && struct.equals(Types.element(buffer.content()))
                && resource.binding().counter() == Binding.NONE
                && followsDirectly(struct.body(), resource.origin())
                && !struct.fields().isEmpty()
                && BlockComments.nameAfter(resource.origin(), tokens) == null
                && BlockStructs.canBeBlockOf(struct, resource.variable());
    }

    private static boolean followsDirectly(Origin above, Origin below) {
        Span end = above.last().site();
        Span start = below.first().site();
        return end.file().equals(start.file())
                && start.file().lineIndex(start.offset()) - end.file().lineIndex(end.offset()) <= 1;
    }

    /** The element of a candidate that an expression selects a member of, or null. */
    private Expr.@Nullable Index elementOf(Expr expr) {
        return expr instanceof Expr.Member member
                        && member.base() instanceof Expr.Index element
                        && element.base() instanceof Expr.Contents contents
                        && Exprs.root(contents.buffer()) instanceof Expr.Ref ref
                        && ref.variable().equals(buffers.get(element.type()))
                ? element
                : null;
    }

    /** The struct of a candidate whose elements an expression counts, or null. */
    private @Nullable StructType countedBy(Expr expr) {
        return expr instanceof Expr.Length length
                        && length.array() instanceof Expr.Contents contents
                        && contents.buffer() instanceof Expr.Ref
                        && Types.element(contents.type()) instanceof StructType struct
                        && buffers.containsKey(struct)
                ? struct
                : null;
    }

    @Override
    protected StructType changeStruct(StructType struct) {
        StructType changed = super.changeStruct(struct);
        if (!buffers.containsKey(struct) || !indexed.contains(struct)) {
            return changed;
        }
        Field only = changed.fields().get(0);
        return changed.withFields(List.of(only.withType(new Type.Array(only.type(), Type.Array.UNSIZED))));
    }

    @Override
    protected Type type(Type type) {
        return type instanceof BufferType buffer
                        && Types.element(buffer.content()) instanceof StructType struct
                        && buffers.containsKey(struct)
                ? new BufferType(
                        BufferType.Kind.BLOCK, struct(struct), buffer.access(), buffer.packing(), buffer.order(), false)
                : super.type(type);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr.Index element = elementOf(expr);
        if (countedBy(expr) != null) {
            return new Expr.Length(Exprs.member(expression(((Expr.Length) expr).array()), 0), expr.origin());
        } else if (element == null) {
            return super.expression(expr);
        }
        Expr block = expression(element.base());
        int member = ((Expr.Member) expr).index();
        return indexed.contains(element.type())
                ? new Expr.Index(Exprs.member(block, member), expression(element.index()), expr.origin())
                : new Expr.Member(block, member, expr.origin());
    }

    /** Rules out the buffers that are mentioned, or whose structs are, other than to reach a member. */
    private final class OtherUses extends Walker {
        @Override
        public void variable(Variable variable) {
            boolean own = Types.innermost(variable.type()) instanceof BufferType buffer
                    && variable.equals(buffers.get(Types.element(buffer.content())));
            if (!own) {
                super.variable(variable);
            }
        }

        /** Only a block of one member can have it be an array. */
        private void index(StructType struct) {
            if (struct.fields().size() > 1) {
                buffers.remove(struct);
            } else {
                indexed.add(struct);
            }
        }

        @Override
        public void type(Type type) {
            buffers.remove(type);
            super.type(type);
        }

        @Override
        public void expression(Expr expr) {
            Expr.Index element = elementOf(expr);
            StructType counted = countedBy(expr);
            if (counted != null) {
                index(counted);
                return;
            } else if (element == null) {
                if (expr instanceof Expr.Ref) {
                    type(expr.type());
                }
                super.expression(expr);
                return;
            }
            boolean first = Exprs.unconverted(element.index()) instanceof Expr.Literal literal
                    && literal.value() == 0
                    && literal.origin().first().expansion()
                            == element.origin().first().expansion();
            if (!first) {
                index((StructType) element.type());
            }
            expression(element.index());
            for (Expr handle = ((Expr.Contents) element.base()).buffer();
                    handle instanceof Expr.Index index;
                    handle = index.base()) {
                expression(index.index());
            }
        }
    }
}
