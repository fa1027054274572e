package dev.atomport.internal.lower.hlsl.statements;

import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a case that initialises a variable braces of its own, since HLSL may not jump past that, and the last label a
 * statement. Shader Model 5.0 cannot fall out of a case that has statements, so there it gets those it would fall into.
 *
 * <pre>{@code
 * case 0: int n = f(); use(n); break; default:  =>  case 0: { int n = f(); use(n); break; } default: break;
 * }</pre>
 */
@Contract(accepts = Form.SPELLED, rejects = Form.SEQUENCE)
public final class ShapeSwitchCases extends Rewriter {
    private final ShaderModel model;

    public ShapeSwitchCases(ShaderModel model) {
        super(Form.SWITCH);
        this.model = model;
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        Stmt rewritten = super.statement(stmt);
        if (!(rewritten instanceof Stmt.Switch choice)) {
            return rewritten;
        }
        List<Stmt.Case> cases = new ArrayList<>(choice.cases());
        List<Stmt> following =
                List.of(new Stmt.Jump(Stmt.Jump.Kind.BREAK, choice.origin().derived()));
        for (int i = cases.size() - 1; i >= 0; i--) {
            Stmt.Case branch = cases.get(i);
            boolean last = i == cases.size() - 1;
            List<Stmt> statements = new ArrayList<>(branch.statements());
            boolean empty = isEmpty(statements);
            if (empty ? last : model.isLegacy() && CompleteControlFlow.completes(statements)) {
                statements.addAll(following);
            }
            following = empty ? following : statements;
            boolean initialises = declarations(statements).stream().anyMatch(declare -> declare.initialiser() != null);
            if (initialises && !last) {
                statements = List.of(new Stmt.Block(statements, branch.origin().derived()));
            }
            cases.set(i, new Stmt.Case(branch.label(), statements, branch.origin()));
        }
        return new Stmt.Switch(choice.attributes(), choice.selector(), cases, choice.origin());
    }

    private static boolean isEmpty(List<Stmt> statements) {
        return statements.stream().allMatch(stmt -> stmt instanceof Stmt.Group group && isEmpty(group.statements()));
    }

    /** The variables that statements declare in the scope that they stand in. */
    static List<Stmt.Declare> declarations(List<Stmt> statements) {
        List<Stmt.Declare> found = new ArrayList<>();
        for (Stmt stmt : statements) {
            if (stmt instanceof Stmt.Declare declare) {
                found.add(declare);
            } else if (stmt instanceof Stmt.Group group) {
                found.addAll(declarations(group.statements()));
            }
        }
        return found;
    }
}
