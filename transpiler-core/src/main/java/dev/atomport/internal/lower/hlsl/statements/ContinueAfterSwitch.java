package dev.atomport.internal.lower.hlsl.statements;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.List;

/**
 * FXC refuses a {@code continue} inside a {@code switch} (error X3708), so for Shader Model 5.0 it leaves the switch first.
 *
 * <pre>{@code
 * switch (k) { case 0: continue; }
 * bool skipRest = false; switch (k) { case 0: skipRest = true; break; } if (skipRest) continue;
 * }</pre>
 */
@Contract(accepts = Form.SPELLED, rejects = Form.SEQUENCE)
public final class ContinueAfterSwitch extends Rewriter {

    public ContinueAfterSwitch() {
        super(Form.SWITCH);
    }

    @Override
    protected Stmt statement(Stmt source) {
        Stmt stmt = super.statement(source);
        if (!(stmt instanceof Stmt.Switch choice)) {
            return stmt;
        }
        Origin origin = stmt.origin().derived();
        Variable flag = Variable.temporary("skipRest", Type.BOOL, origin);
        BreakInstead breaks = new BreakInstead(flag);
        Stmt leaving =
                breaks.statement(new Stmt.Switch(choice.attributes(), choice.selector(), choice.cases(), origin));
        if (!breaks.found) {
            return stmt;
        }
        Stmt next = new Stmt.Jump(Stmt.Jump.Kind.CONTINUE, origin);
        return new Stmt.Group(
                List.of(
                        new Stmt.Declare(flag, Exprs.bool(false, origin), origin),
                        leaving,
                        new Stmt.If(List.of(), Exprs.ref(flag, origin), next, null, origin)),
                stmt.origin());
    }

    /** The switches within have been rewritten already, so each {@code continue} outside a loop is this one's. */
    private static final class BreakInstead extends Rewriter {
        private final Variable flag;
        private boolean found;

        BreakInstead(Variable flag) {
            this.flag = flag;
        }

        @Override
        protected Stmt statement(Stmt stmt) {
            if (!(stmt instanceof Stmt.Jump jump) || jump.kind() != Stmt.Jump.Kind.CONTINUE) {
                return Trees.isLoop(stmt) ? stmt : super.statement(stmt);
            }
            found = true;
            Origin origin = stmt.origin().derived();
            Stmt set = Exprs.assign(Exprs.ref(flag, origin), Exprs.bool(true, origin), origin);
            return new Stmt.Group(List.of(set, new Stmt.Jump(Stmt.Jump.Kind.BREAK, origin)), stmt.origin());
        }
    }
}
