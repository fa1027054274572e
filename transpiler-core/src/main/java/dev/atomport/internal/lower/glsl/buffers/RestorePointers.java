package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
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
 * Gives a pointer's type back to what a port from GLSL declares with its name, which in HLSL is that of an integer. A pointer and
 * its address hold the same bytes, so whatever is used in a way that only an integer allows stays one.
 *
 * <pre>{@code typedef uint64_t Node; Node n = first; NodeAt(n).Get().value = 1;   ->   Node n = first; n.value = 1;}</pre>
 */
public final class RestorePointers extends Rewriter {
    private final List<Token> tokens;
    private final Map<String, StructType> pointers = new HashMap<>();

    /** Variables and fields. */
    private final Set<Object> integers = new HashSet<>();

    private Type result = Type.VOID;

    private RestorePointers(Shader shader) {
        tokens = shader.text().tokens();
        for (Decl.Struct struct : shader.all(Decl.Struct.class)) {
            if (Pointers.isPointer(struct.type()) && struct.origin().exact()) {
                pointers.put(struct.type().name(), struct.type());
            }
        }
    }

    public static Shader run(Shader shader) {
        RestorePointers pass = new RestorePointers(shader);
        if (pass.pointers.isEmpty()) {
            return shader;
        }
        new Walker() {
            @Override
            public void expression(Expr expr) {
                List<Expr> operands = Trees.operands(expr);
                for (int i = 0; i < operands.size(); i++) {
                    if (Trees.writesOperand(expr, i) && !(expr instanceof Expr.Assign assign && assign.op() == null)) {
                        pass.keepInteger(operands.get(i));
                    }
                }
                super.expression(expr);
            }
        }.shader(shader);
        return pass.rewrite(shader);
    }

    private void keepInteger(Expr place) {
        if (place instanceof Expr.Ref ref) {
            integers.add(ref.variable());
        } else if (place instanceof Expr.Member member) {
            integers.add(member.field());
        }
    }

    /** The pointer whose name stands before this one, or before the list of names that this one is in; otherwise the type. */
    private Type written(Type type, Origin name, boolean inList) {
        if (!type.equals(Pointers.ADDRESS) || !name.exact()) {
            return type(type);
        }
        int before = name.first().index() - 1;
        while (inList && before > 1 && tokens.get(before).is(",")) {
            before -= 2;
        }
        return before < 0
                ? type
                : Objects.requireNonNullElse(pointers.get(tokens.get(before).text()), type);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        Variable.Storage storage = variable.storage();
        boolean plain = storage == Variable.Storage.LOCAL
                || storage == Variable.Storage.IN_PARAMETER
                || storage == Variable.Storage.PRIVATE
                || storage == Variable.Storage.SHARED;
        Type type = plain && variable.constant() == null && !integers.contains(variable)
                ? written(variable.type(), variable.origin(), !storage.isParameter())
                : type(variable.type());
        return type.equals(variable.type()) ? variable : variable.withType(type);
    }

    @Override
    protected StructType changeStruct(StructType struct) {
        List<Field> fields = new ArrayList<>(struct.fields());
        fields.replaceAll(field -> field.withType(
                integers.contains(field) || field.io() != null
                        ? type(field.type())
                        : written(field.type(), field.origin(), true)));
        return fields.equals(struct.fields()) ? struct : struct.withFields(fields);
    }

    @Override
    protected FunctionSymbol changeFunction(FunctionSymbol function) {
        FunctionSymbol changed = super.changeFunction(function);
        Type type = written(function.result(), function.origin(), false);
        return type.equals(changed.result()) ? changed : changed.withSignature(type, changed.parameters());
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        result = declaration.symbol() instanceof FunctionSymbol function
                ? function(function).result()
                : Type.VOID;
        Decl rewritten = super.declaration(declaration);
        return rewritten instanceof Decl.Global global && global.initialiser() != null
                ? new Decl.Global(
                        global.attributes(),
                        global.variable(),
                        as(global.variable().type(), global.initialiser()),
                        global.origin())
                : rewritten;
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        Stmt rewritten = super.statement(stmt);
        if (rewritten instanceof Stmt.Declare declare && declare.initialiser() != null) {
            return new Stmt.Declare(
                    declare.variable(), as(declare.variable().type(), declare.initialiser()), stmt.origin());
        } else if (rewritten instanceof Stmt.Return exit && exit.value() != null) {
            return new Stmt.Return(as(result, exit.value()), stmt.origin());
        }
        return rewritten instanceof Stmt.Evaluate evaluate
                ? new Stmt.Evaluate(discarded(evaluate.expression()), stmt.origin())
                : rewritten instanceof Stmt.For loop && loop.step() != null
                        ? new Stmt.For(
                                loop.attributes(),
                                loop.initialiser(),
                                loop.condition(),
                                discarded(loop.step()),
                                loop.body(),
                                stmt.origin())
                        : rewritten;
    }

    private static Expr discarded(Expr expr) {
        return Objects.requireNonNullElse(pointerOf(expr), expr);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        List<Expr> operands = new ArrayList<>(Trees.operands(rewritten));
        if (rewritten instanceof Expr.Assign assign && pointerOf(assign.target()) != null) {
            operands.set(0, discarded(assign.target()));
            operands.set(1, as(operands.get(0).type(), assign.value()));
        }
        for (int i = 0; i < operands.size(); i++) {
            if (rewritten instanceof Expr.Call call) {
                operands.set(i, as(call.function().parameters().get(i).type(), operands.get(i)));
            } else if (rewritten instanceof Expr.Construct && rewritten.type() instanceof StructType struct) {
                operands.set(i, as(struct.fields().get(i).type(), operands.get(i)));
            }
        }
        rewritten = Trees.withOperands(rewritten, operands);
        return expr.type().equals(Pointers.ADDRESS) && Pointers.isPointer(rewritten.type())
                ? Exprs.member(rewritten, 0)
                : rewritten;
    }

    private static @Nullable Expr pointerOf(Expr address) {
        return address instanceof Expr.Member member
                        && Pointers.isPointer(member.base().type())
                ? member.base()
                : null;
    }

    /** A value where something of this type is wanted, which may have become a pointer. */
    private static Expr as(Type wanted, Expr value) {
        if (!Pointers.isPointer(wanted) || !value.type().equals(Pointers.ADDRESS)) {
            return value;
        }
        Expr pointer = pointerOf(value);
        return pointer != null && pointer.type().equals(wanted)
                ? pointer
                : Pointers.to(wanted, value, value.origin().derived());
    }
}
