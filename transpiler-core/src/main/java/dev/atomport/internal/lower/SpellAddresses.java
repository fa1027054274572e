package dev.atomport.internal.lower;

import dev.atomport.Language;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes what makes a pointer, or takes its address, as a conversion. In GLSL a pointer then indexes its memory, and one that
 * leads nowhere in this shader is an integer. In HLSL each is an integer under its own name.
 *
 * <pre>{@code NodeAt[p.address + 16].value   ->   Node(uint64_t(p) + 16).value}</pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA, Form.INEXACT_TYPE, Form.WRITTEN_VALUE},
        rejects = Form.SEQUENCE)
public final class SpellAddresses extends Rewriter {
    private final boolean toGlsl;
    private final Map<String, StructType> pointers = new HashMap<>();

    /** The pointers that lead to each memory. */
    private final Map<Variable, StructType> leading = new HashMap<>();

    private SpellAddresses(Shader shader) {
        super(Form.STRUCT);
        toGlsl = shader.language() == Language.HLSL;
        for (Decl.Struct struct : shader.all(Decl.Struct.class)) {
            if (Pointers.isPointer(struct.type())) {
                pointers.put(struct.type().name(), struct.type());
            }
        }
    }

    /** For a target in which a header's pointers do not depend on their memory. */
    public static Shader run(Shader shader) {
        return run(shader, new Decisions());
    }

    public static Shader run(Shader shader, Decisions decisions) {
        SpellAddresses pass = new SpellAddresses(shader);
        if (pass.pointers.isEmpty() && shader.declarations().stream().noneMatch(Pointers::isMemory)) {
            return shader;
        }
        Set<Symbol> mentioned = new HashSet<>();
        Uses uses = new Uses(shader);
        shader.declarations()
                .forEach(declaration ->
                        mentioned.addAll(uses.mentionedBy(declaration).keySet()));
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            if (!(declaration instanceof Decl.Resource memory
                    && memory.binding().isAddressed())) {
                declarations.add(declaration);
                continue;
            }
            Decl.Resource bare = pass.withoutComments(memory, declarations);
            // The block of a typedef or a kept header stays, so that a header is the same whether or not a shader
            // follows its pointers.
            if (mentioned.contains(memory.variable())
                    || (pass.toGlsl && (memory.origin().exact() || decisions.isShared(memory.origin())))) {
                pass.keep(bare, declarations);
            }
        }
        return pass.rewrite(shader.withDeclarations(declarations));
    }

    /** A header's block leaves its comments with its pointer, which is there whether or not a shader follows it. */
    private Decl.Resource withoutComments(Decl.Resource memory, List<Decl> declarations) {
        Origin block = memory.origin();
        if (toGlsl || !block.exact() || !block.inHeader()) {
            return memory;
        }
        int last = declarations.size() - 1;
        if (last >= 0
                && declarations.get(last) instanceof Decl.Struct pointer
                && Pointers.isPointer(pointer.type())
                && pointer.origin().first().index() == block.first().index()) {
            declarations.set(last, new Decl.Struct(pointer.type(), block));
        }
        return new Decl.Resource(memory.variable(), memory.binding(), block.derived());
    }

    private void keep(Decl.Resource memory, List<Decl> declarations) {
        if (toGlsl) {
            String name = Objects.requireNonNull(memory.binding().block());
            StructType pointer = pointers.get(name);
            if (pointer == null) {
                pointer = Pointers.type(name, memory.origin().derived());
                declarations.add(new Decl.Struct(pointer, pointer.origin()));
            }
            leading.put(memory.variable(), pointer);
        }
        declarations.add(memory);
    }

    private boolean isInteger(Type type) {
        return toGlsl && Pointers.isPointer(type) && !leading.containsValue(type);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        return declaration instanceof Decl.Struct struct && isInteger(struct.type())
                ? null
                : super.declaration(declaration);
    }

    @Override
    protected Type type(Type type) {
        return isInteger(type) ? Pointers.ADDRESS : super.type(type);
    }

    /** GLSL has no constant that is or holds a pointer. */
    @Override
    protected Variable changeVariable(Variable variable) {
        Variable changed = super.changeVariable(variable);
        return toGlsl && changed.has(Qualifier.CONST) && Types.contains(variable.type(), Pointers::isPointer)
                ? changed.mutable()
                : changed;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Assign assign && pointerOf(assign.target()) != null && assign.op() == null) {
            Expr pointer = Objects.requireNonNull(pointerOf(assign.target()));
            return new Expr.Assign(
                    null,
                    expression(pointer),
                    pointer(pointer.type(), assign.value(), expr.origin().derived()),
                    expr.origin());
        } else if (expr instanceof Expr.Construct made && Pointers.isPointer(made.type())) {
            return pointer(made.type(), made.parts().get(0), made.origin());
        } else if (expr instanceof Expr.Index element
                && element.base() instanceof Expr.Ref ref
                && leading.containsKey(ref.variable())) {
            Expr pointer = pointer(
                    leading.get(ref.variable()),
                    element.index(),
                    element.origin().derived());
            return new Expr.Index(expression(ref), pointer, element.origin());
        }
        Expr pointer = pointerOf(expr);
        return pointer == null
                ? super.expression(expr)
                : new Expr.Convert(
                        Pointers.ADDRESS, expression(pointer), toGlsl && !isInteger(pointer.type()), expr.origin());
    }

    /** The pointer whose address an expression is, or null. */
    private static @Nullable Expr pointerOf(Expr address) {
        return address instanceof Expr.Member member
                        && Pointers.isPointer(member.base().type())
                ? member.base()
                : null;
    }

    private Expr pointer(Type type, Expr address, Origin origin) {
        Expr other = pointerOf(address);
        Expr operand = expression(other != null ? other : address);
        if (operand.type().equals(type(type))) {
            return operand;
        } else if (toGlsl && operand instanceof Expr.Convert widened) {
            operand = new Expr.Convert(widened.type(), widened.operand(), true, widened.origin()); // no overload widens
        }
        return new Expr.Convert(type(type), operand, toGlsl || operand instanceof Expr.Convert, origin);
    }
}
