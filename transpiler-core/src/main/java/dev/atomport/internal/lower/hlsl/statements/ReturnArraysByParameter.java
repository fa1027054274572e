package dev.atomport.internal.lower.hlsl.statements;

import dev.atomport.internal.lower.hlsl.StatementRewriter;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An HLSL function gives an array through an {@code out} parameter.
 *
 * <pre>{@code
 * float[2] pair() {...}  float p[2] = pair();  =>  void pair(out float result[2]) {...}  float p[2]; pair(p);
 * }</pre>
 */
public final class ReturnArraysByParameter extends StatementRewriter {
    private @Nullable Variable result;

    public ReturnArraysByParameter() {
        super(Form.ARRAY, Form.RETURN);
    }

    @Override
    protected FunctionSymbol changeFunction(FunctionSymbol function) {
        if (!(function.result() instanceof Type.Array)) {
            return function;
        }
        List<Variable> parameters = new ArrayList<>(function.parameters());
        parameters.add(new Variable(
                "result",
                function.result(),
                Variable.Storage.OUT_PARAMETER,
                function.origin().derived()));
        return function.withSignature(Type.VOID, parameters);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        result = null;
        if (!(declaration instanceof Decl.Function function)
                || !(function.symbol().result() instanceof Type.Array)
                || function.body() == null) {
            return super.declaration(declaration);
        }
        FunctionSymbol symbol = function(function.symbol());
        result = symbol.parameters().get(symbol.parameters().size() - 1);
        List<Stmt> statements = new ArrayList<>(function.body().statements());
        int last = statements.size() - 1;
        if (last >= 0 && statements.get(last) instanceof Stmt.Return end && end.value() != null) {
            statements.set(last, new Stmt.Evaluate(give(result, end.value()), end.origin()));
        }
        Stmt.Block body = block(new Stmt.Block(statements, function.body().origin()));
        return new Decl.Function(function.attributes(), symbol, body, function.origin());
    }

    private static Expr give(Variable parameter, Expr value) {
        return new Expr.Assign(
                null,
                Exprs.ref(parameter, value.origin()),
                value,
                value.origin().derived());
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (result != null && stmt instanceof Stmt.Return exit && exit.value() != null) {
            Stmt assignment = Exprs.evaluate(give(result, expression(exit.value())));
            return new Stmt.Group(
                    List.of(assignment, new Stmt.Return(null, exit.origin().derived())), exit.origin());
        }
        return super.statement(stmt);
    }

    @Override
    protected Stmt local(Stmt.Declare declare) {
        if (!(declare.initialiser() instanceof Expr.Call call) || !(call.type() instanceof Type.Array)) {
            return super.local(declare);
        }
        Variable variable = remember(declare.variable(), declare.variable().mutable());
        Stmt declaration = new Stmt.Declare(variable, null, declare.origin().derived());
        return new Stmt.Group(
                List.of(declaration, call(call, Exprs.ref(variable, declare.origin()))), declare.origin());
    }

    @Override
    protected Expr discarded(Expr expr) {
        return expression(expr);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (!(expr instanceof Expr.Call call) || !(call.type() instanceof Type.Array)) {
            return super.expression(expr);
        }
        EvaluateOnce once = new EvaluateOnce();
        Expr elements = once.declare(call.function().name() + "Result", call.type(), call.origin());
        once.add(call(call, elements));
        return once.finish(elements, call.origin());
    }

    private Stmt call(Expr.Call call, Expr target) {
        List<Expr> arguments = new ArrayList<>(expressions(call.arguments()));
        arguments.add(target);
        return Exprs.evaluate(new Expr.Call(
                function(call.function()), arguments, call.origin().derived()));
    }
}
