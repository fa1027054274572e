package dev.atomport.internal.lower.glsl.buffers;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each struct that a raw buffer loads or stores whole a function that does so, field by field. Spelled out at every
 * use, the words would bury the code.
 *
 * <pre>{@code nodes.Load<Node>(i * 32)   ->   loadNode(nodes, i * 32)}</pre>
 */
public final class ExtractRawAccessors extends Rewriter {
    private final Map<List<Object>, FunctionSymbol> accessors = new HashMap<>();

    public ExtractRawAccessors() {
        super(Form.RAW);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate
                && evaluate.expression() instanceof Expr.Assign assign
                && assign.target() instanceof Expr.Raw raw
                && raw.type() instanceof StructType struct) {
            List<Expr> arguments = expressions(List.of(raw.buffer(), raw.offset(), assign.value()));
            return new Stmt.Evaluate(
                    new Expr.Call(accessor(raw, struct, true), arguments, assign.origin()), stmt.origin());
        }
        return super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Raw raw && raw.type() instanceof StructType struct) {
            return new Expr.Call(accessor(raw, struct, false), expressions(Trees.operands(raw)), raw.origin());
        } else if (!(expr instanceof Expr.Member || expr instanceof Expr.Assign)
                || !(Trees.operands(expr).get(0) instanceof Expr.Raw)) {
            return super.expression(expr);
        }
        List<Expr> operands = new ArrayList<>(Trees.operands(expr));
        for (int i = 0; i < operands.size(); i++) {
            operands.set(i, i == 0 ? super.expression(operands.get(i)) : expression(operands.get(i)));
        }
        return Trees.withOperands(expr, operands);
    }

    private FunctionSymbol accessor(Expr.Raw raw, StructType struct, boolean stores) {
        List<Object> key = List.of(raw.buffer().type(), struct, stores);
        FunctionSymbol known = accessors.get(key);
        if (known != null) {
            return known;
        }
        Origin origin = raw.origin().derived();
        Variable buffer = new Variable("memory", raw.buffer().type(), Variable.Storage.IN_PARAMETER, origin);
        Variable offset = new Variable("offset", Type.UINT, Variable.Storage.IN_PARAMETER, origin);
        Variable value =
                new Variable("value", struct, stores ? Variable.Storage.IN_PARAMETER : Variable.Storage.LOCAL, origin);
        List<Stmt> body = new ArrayList<>();
        Expr start = Exprs.ref(offset, origin);
        if (!Types.contains(
                struct,
                type -> type instanceof Type.Numeric numeric && numeric.kind().bits() != 32)) {
            Variable word = Variable.temporary("word", Type.UINT, origin);
            body.add(new Stmt.Declare(word, GlslExprs.operator(BinaryOp.DIVIDE, start, 4), origin));
            start = GlslExprs.operator(BinaryOp.MULTIPLY, Exprs.ref(word, origin), 4);
        }
        if (!stores) {
            body.add(new Stmt.Declare(value, null, origin));
        }
        Expr stored = new Expr.Raw(Exprs.ref(buffer, origin), start, struct, origin);
        for (int i = 0; i < struct.fields().size(); i++) {
            Expr own = Exprs.member(Exprs.ref(value, origin), i);
            body.add(
                    stores
                            ? Exprs.assign(Exprs.member(stored, i), own, origin)
                            : Exprs.assign(own, Exprs.member(stored, i), origin));
        }
        if (!stores) {
            body.add(new Stmt.Return(Exprs.ref(value, origin), origin));
        }
        FunctionSymbol function = new FunctionSymbol(
                (stores ? "store" : "load") + Spellings.capitalised(struct.name()),
                stores ? Type.VOID : struct,
                stores ? List.of(buffer, offset, value) : List.of(buffer, offset),
                null,
                origin);
        emit(new Decl.Function(List.of(), function, new Stmt.Block(body, origin), origin));
        accessors.put(key, function);
        return function;
    }
}
