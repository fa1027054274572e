package dev.atomport.internal.lower.hlsl.statements;

import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * DXC refuses a function whose end can be reached without a value, which GLSL only leaves undefined. And HLSL's {@code
 * discard} lets the invocation go on as a helper, so it is GLSL's {@code demote} as well.
 *
 * <pre>{@code
 * int f(int k) { if (k > 0) return 1; }  =>  int f(int k) { if (k > 0) return 1; return 0; }
 * }</pre>
 */
@Contract(accepts = Form.SPELLED, rejects = Form.SEQUENCE)
public final class CompleteControlFlow extends Rewriter {

    public CompleteControlFlow() {
        super(Form.FUNCTION, Form.DISCARD);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        Decl result = super.declaration(declaration);
        if (!(result instanceof Decl.Function function)
                || function.body() == null
                || function.symbol().result() instanceof Type.None
                || !completes(function.body())) {
            return result;
        }
        Origin origin = function.body().origin().derived();
        Type type = function.symbol().result();
        List<Stmt> statements = new ArrayList<>(function.body().statements());
        statements.add(new Stmt.Return(PortNodes.zero(type, origin), origin));
        return new Decl.Function(
                function.attributes(),
                function.symbol(),
                new Stmt.Block(statements, function.body().origin()),
                function.origin());
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        return stmt instanceof Stmt.Jump jump && jump.kind() == Stmt.Jump.Kind.DEMOTE
                ? new Stmt.Jump(Stmt.Jump.Kind.DISCARD, jump.origin())
                : super.statement(stmt);
    }

    @Override
    protected Expr expression(Expr expr) {
        return expr;
    }

    /** Whether control may run off the end of these statements. */
    public static boolean completes(List<Stmt> statements) {
        return statements.stream().allMatch(CompleteControlFlow::completes);
    }

    private static boolean completes(Stmt stmt) {
        if (stmt instanceof Stmt.Jump jump) {
            return jump.kind() != Stmt.Jump.Kind.BREAK && jump.kind() != Stmt.Jump.Kind.CONTINUE;
        } else if (stmt instanceof Stmt.If test) {
            return test.otherwise() == null || completes(test.then()) || completes(test.otherwise());
        } else if (stmt instanceof Stmt.For loop) {
            return !isEndless(loop.condition()) || breaks(loop.body());
        } else if (stmt instanceof Stmt.While loop) {
            return !isEndless(loop.condition()) || breaks(loop.body());
        } else if (stmt instanceof Stmt.DoWhile loop) {
            return !isEndless(loop.condition()) || breaks(loop.body());
        } else if (stmt instanceof Stmt.Switch choice) {
            List<Stmt.Case> cases = choice.cases();
            return cases.stream().allMatch(branch -> branch.label() != null)
                    || Trees.statements(choice).stream().anyMatch(CompleteControlFlow::breaks)
                    || completes(cases.get(cases.size() - 1).statements());
        }
        return !(stmt instanceof Stmt.Return || stmt instanceof Stmt.Verbatim) && completes(Trees.statements(stmt));
    }

    private static boolean isEndless(@Nullable Expr condition) {
        return condition == null || (condition instanceof Expr.Literal literal && literal.value() != 0);
    }

    /** Whether it may leave the loop or switch that it stands in. */
    public static boolean breaks(Stmt stmt) {
        if (stmt instanceof Stmt.Block || stmt instanceof Stmt.Group || stmt instanceof Stmt.If) {
            return Trees.statements(stmt).stream().anyMatch(CompleteControlFlow::breaks);
        }
        return stmt instanceof Stmt.Jump jump && jump.kind() == Stmt.Jump.Kind.BREAK;
    }
}
