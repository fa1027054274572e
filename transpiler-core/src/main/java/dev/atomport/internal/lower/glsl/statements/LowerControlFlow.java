package dev.atomport.internal.lower.glsl.statements;

import dev.atomport.GlslTarget;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Adapts branches and loops. A {@code switch} needs a 32-bit selector and a statement after its last label; and of the
 * attributes only the four hints stay, where the target has them.
 *
 * <pre>{@code [fastopt] [unroll(4)] for (...)   ->   [[unroll]] for (...)}</pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA})
public final class LowerControlFlow extends Rewriter {
    private final boolean hasHints;

    private LowerControlFlow(boolean hasHints) {
        super(Form.ATTRIBUTE, Form.SWITCH, Form.RETURN);

        this.hasHints = hasHints;
    }

    public static Shader run(Shader shader, GlslTarget target) {
        return new LowerControlFlow(target == GlslTarget.VULKAN).rewrite(shader);
    }

    @Override
    protected List<Attribute> attributes(List<Attribute> attributes) {
        List<Attribute> kept = new ArrayList<>();
        for (Attribute attribute : attributes) {
            String name = attribute.name();
            if (name.equals("vk::constant_id")) {
                kept.add(attribute);
            } else if (hasHints
                    && (name.equals("unroll")
                            || name.equals("loop")
                            || name.equals("branch")
                            || name.equals("flatten"))) {
                kept.add(new Attribute(name, List.of(), null, attribute.origin()));
            }
        }
        return kept;
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        Decl rewritten = super.declaration(declaration);
        return rewritten instanceof Decl.Function function
                ? new Decl.Function(List.of(), function.symbol(), function.body(), function.origin())
                : rewritten;
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        Stmt rewritten = super.statement(stmt);
        if (rewritten instanceof Stmt.Return result
                && result.value() != null
                && result.value().type() instanceof Type.None) {
            return new Stmt.Group(
                    List.of(
                            Exprs.evaluate(result.value()),
                            new Stmt.Return(null, stmt.origin().derived())),
                    stmt.origin());
        }
        return rewritten instanceof Stmt.Switch choice ? lowerSwitch(choice) : rewritten;
    }

    private static Stmt lowerSwitch(Stmt.Switch choice) {
        ScalarKind kind = Types.kind(choice.selector().type());
        Type narrow = kind == ScalarKind.UINT ? Type.UINT : Type.INT;
        EvaluateOnce once = new EvaluateOnce();
        Origin origin = choice.origin().derived();
        Expr wide = kind.bits() == 64 ? once.value(choice.selector(), "selector") : null;
        Expr selector = wide == null ? Exprs.convert(choice.selector(), narrow) : Exprs.integer(-1, origin);
        List<Stmt.Case> cases = new ArrayList<>(choice.cases());
        for (int i = cases.size() - 1; i >= 0; i--) {
            Stmt.Case branch = cases.get(i);
            Expr label = branch.label();
            if (label != null && wide != null) {
                Expr position = Exprs.integer(i, origin);
                selector =
                        new Expr.Ternary(GlslExprs.operator(BinaryOp.EQUAL, wide, label), position, selector, origin);
                label = position;
            }
            boolean dangles = i == cases.size() - 1 && isEmpty(branch.statements());
            List<Stmt> statements =
                    dangles ? List.of(new Stmt.Jump(Stmt.Jump.Kind.BREAK, origin)) : branch.statements();
            cases.set(
                    i, new Stmt.Case(label == null ? null : Exprs.convert(label, narrow), statements, branch.origin()));
        }
        return new Stmt.Switch(choice.attributes(), once.finish(selector, origin), cases, choice.origin());
    }

    private static boolean isEmpty(List<Stmt> statements) {
        for (Stmt stmt : statements) {
            if (!(stmt instanceof Stmt.Group group && isEmpty(group.statements()))) {
                return false;
            }
        }
        return true;
    }
}
