package dev.atomport.internal.check.hlsl.declarations;

import dev.atomport.Diagnostic;
import dev.atomport.internal.check.PreciseValues;
import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.expressions.HlslAssignments;
import dev.atomport.internal.check.hlsl.expressions.HlslExpressions;
import dev.atomport.internal.check.hlsl.expressions.HlslOperators;
import dev.atomport.internal.check.hlsl.expressions.LiteralArithmetic;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.StmtSyntax;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the statements of one function. It goes on after a faulty one, and collects the reasons. */
final class HlslStatements {
    private final HlslUnit unit;
    private final Type result;
    private final boolean preciseResult;
    private final Set<Diagnostic> reasons = new LinkedHashSet<>();
    private final LocalVariables locals;
    /** The variables of {@code for} loops that are used after their loop, as HLSL before 2021 allows. */
    private final Set<Variable> outlivingLoops = Collections.newSetFromMap(new IdentityHashMap<>());

    private boolean returns;
    private int loops;
    private int switches;

    private record Scoped(StmtSyntax statement, HlslScope scope) {}

    HlslStatements(HlslUnit unit, Type result, boolean preciseResult) {
        this.preciseResult = preciseResult;
        this.unit = unit;
        this.result = result;
        this.locals = new LocalVariables(unit, reasons);
    }

    Set<Diagnostic> reasons() {
        return reasons;
    }

    /** The function's whole body. */
    Stmt.Block body(StmtSyntax.Block syntax, HlslScope parameters) {
        Stmt.Block body = block(syntax, parameters);
        if (!returns && reasons.isEmpty() && !(result instanceof Type.None)) {
            reasons.add(HlslCheckProblem.BAD_RETURN.at(
                    Origin.of(syntax.origin().last()), "this function must return " + result));
        }
        return body;
    }

    private Stmt.Block block(StmtSyntax.Block block, HlslScope outer) {
        HlslScope scope = new HlslScope(outer);
        List<Stmt> statements = new ArrayList<>(block.statements().size());
        for (StmtSyntax statement : block.statements()) {
            statements.add(
                    unit.pipeline.renamesQuery(statement, scope)
                            ? new Stmt.Group(List.of(), statement.origin())
                            : guarded(statement, scope));
        }
        statements.replaceAll(this::hoistLoopVariables);
        return new Stmt.Block(statements, block.origin());
    }

    private Stmt guarded(StmtSyntax syntax, HlslScope scope) {
        try {
            return statement(syntax, scope);
        } catch (Refusal refusal) {
            reasons.add(refusal.diagnostic());
            return new Stmt.Group(List.of(), syntax.origin());
        }
    }

    private Stmt branch(StmtSyntax syntax, HlslScope scope) {
        // These open their own scopes, and a chain of else if must not make every name a long way off.
        boolean scoped = syntax instanceof StmtSyntax.Block || syntax instanceof StmtSyntax.If;
        return guarded(syntax, scoped ? scope : new HlslScope(scope));
    }

    private Stmt loopBody(StmtSyntax syntax, HlslScope scope) {
        loops++;
        Stmt body = branch(syntax, scope);
        loops--;
        return body;
    }

    private Stmt statement(StmtSyntax syntax, HlslScope scope) {
        Origin origin = syntax.origin();
        if (syntax instanceof StmtSyntax.Expression statement) {
            return statement.expression() == null
                    ? new Stmt.Group(List.of(), origin)
                    : HlslAssignments.discarding(unit.expressions.check(statement.expression(), scope), origin);
        } else if (syntax instanceof StmtSyntax.Declaration statement) {
            return locals.declare(statement.declaration(), scope, origin);
        } else if (syntax instanceof StmtSyntax.Block block) {
            return block(block, scope);
        } else if (syntax instanceof StmtSyntax.If statement) {
            return conditional(statement, scope);
        } else if (syntax instanceof StmtSyntax.Jump jump) {
            return jump(jump, scope);
        } else if (syntax instanceof StmtSyntax.For loop) {
            return forLoop(loop, scope);
        } else if (syntax instanceof StmtSyntax.While loop) {
            List<Attribute> attributes = unit.annotations.attributes(loop.attributes(), scope);
            if (loop.condition().declaration() != null) {
                return new Stmt.While(
                        attributes,
                        Exprs.bool(true, origin),
                        testingBody(loop.condition(), loop.body(), scope),
                        origin);
            }
            return new Stmt.While(
                    attributes, condition(loop.condition().value(), scope), loopBody(loop.body(), scope), origin);
        } else if (syntax instanceof StmtSyntax.DoWhile loop) {
            List<Attribute> attributes = unit.annotations.attributes(loop.attributes(), scope);
            return new Stmt.DoWhile(
                    attributes, loopBody(loop.body(), scope), condition(loop.condition(), scope), origin);
        } else if (syntax instanceof StmtSyntax.Switch statement) {
            return selection(statement, scope);
        }
        throw HlslCheckProblem.NOT_PORTED.refuse(
                origin, "a label inside a branch or loop, or outside a switch", "move it into the switch's own braces");
    }

    private Expr condition(ExprSyntax syntax, HlslScope scope) {
        try {
            Expr value = unit.expressions.check(syntax, scope);
            if (Types.components(value.type()) > 1) {
                throw HlslCheckProblem.BAD_TYPE.refuse(
                        value.origin(), "a condition must be a scalar, not " + value.type() + "; use any() or all()");
            }
            return unit.conversions.implicit(value, Type.BOOL);
        } catch (Refusal refusal) {
            reasons.add(refusal.diagnostic());
            return Exprs.bool(false, syntax.origin());
        }
    }

    private Stmt conditional(StmtSyntax.If syntax, HlslScope outer) {
        DeclSyntax.Variables declaration = syntax.condition().declaration();
        HlslScope scope = declaration == null ? outer : new HlslScope(outer);
        Stmt declared = declaration == null ? null : locals.declare(declaration, scope, declaration.origin());
        Stmt choice = new Stmt.If(
                unit.annotations.attributes(syntax.attributes(), scope),
                condition(syntax.condition().value(), scope),
                branch(syntax.then(), scope),
                syntax.otherwise() == null ? null : branch(syntax.otherwise(), scope),
                declared == null ? syntax.origin() : syntax.origin().derived());
        return declared == null ? choice : new Stmt.Block(List.of(declared, choice), syntax.origin());
    }

    /** The body of a loop whose condition declares a variable, which makes the test its first step. */
    private Stmt testingBody(StmtSyntax.Condition test, StmtSyntax body, HlslScope outer) {
        HlslScope scope = new HlslScope(outer);
        DeclSyntax.Variables declaration = Objects.requireNonNull(test.declaration());
        Origin cause = declaration.origin().derived();
        Stmt declared = locals.declare(declaration, scope, declaration.origin());
        Stmt leave = new Stmt.If(
                List.of(),
                Exprs.not(condition(test.value(), scope)),
                new Stmt.Jump(Stmt.Jump.Kind.BREAK, cause),
                null,
                cause);
        return new Stmt.Block(List.of(declared, leave, loopBody(body, scope)), cause);
    }

    private Stmt forLoop(StmtSyntax.For loop, HlslScope outer) {
        HlslScope scope = new HlslScope(outer);
        Stmt initialiser = guarded(loop.initialiser(), scope);
        StmtSyntax.Condition test = loop.condition();
        Expr condition = test == null || test.declaration() != null ? null : condition(test.value(), scope);
        Expr step = loop.step() == null ? null : unit.expressions.check(loop.step(), scope);
        Stmt body = test == null || test.declaration() == null
                ? loopBody(loop.body(), scope)
                : testingBody(test, loop.body(), scope);
        if (unit.isBefore2021()) {
            for (Variable variable : declaredBy(initialiser)) {
                outer.bindValue(variable.name(), new Entity.Computed(use -> {
                    outlivingLoops.add(variable);
                    return new Expr.Ref(variable, use);
                }));
            }
        }
        boolean empty =
                initialiser instanceof Stmt.Group group && group.statements().isEmpty();
        List<Attribute> attributes = unit.annotations.attributes(loop.attributes(), outer);
        if (isSimple(initialiser)) {
            return new Stmt.For(attributes, empty ? null : initialiser, condition, step, body, loop.origin());
        }
        Stmt bare = new Stmt.For(
                attributes, null, condition, step, body, loop.origin().derived());
        return new Stmt.Group(List.of(initialiser, bare), loop.origin());
    }

    /** Whether it can stand in a loop's parentheses. */
    private static boolean isSimple(Stmt initialiser) {
        return !(initialiser instanceof Stmt.Group group)
                || group.statements().stream()
                        .allMatch(part -> part instanceof Stmt.Declare declare
                                && declare.origin().exact());
    }

    private static List<Variable> declaredBy(Stmt statement) {
        List<Variable> variables = new ArrayList<>();
        for (Stmt part : statement instanceof Stmt.Group group ? group.statements() : List.of(statement)) {
            if (part instanceof Stmt.Declare declare && declare.origin().exact()) {
                variables.add(declare.variable());
            }
        }
        return variables;
    }

    private Stmt hoistLoopVariables(Stmt statement) {
        if (!outlivingLoops.isEmpty()
                && statement instanceof Stmt.For loop
                && loop.initialiser() != null
                && declaredBy(loop.initialiser()).stream().anyMatch(outlivingLoops::contains)) {
            Stmt bare = new Stmt.For(
                    loop.attributes(),
                    null,
                    loop.condition(),
                    loop.step(),
                    loop.body(),
                    loop.origin().derived());
            return new Stmt.Group(List.of(loop.initialiser(), bare), loop.origin());
        }
        return statement;
    }

    private Stmt selection(StmtSyntax.Switch syntax, HlslScope outer) {
        Expr given = unit.expressions.check(syntax.selector(), outer);
        ScalarKind kind = HlslOperators.numeric("switch", given, false).kind();
        Type type = kind.isInteger() && kind.bits() >= 32 ? new Type.Scalar(kind) : Type.INT;
        Expr selector = unit.conversions.implicit(given, type);
        List<Attribute> attributes = unit.annotations.attributes(syntax.attributes(), outer);
        List<Stmt> before = new ArrayList<>();
        List<Stmt.Case> cases = new ArrayList<>();
        Set<OptionalLong> labels = new HashSet<>();
        switches++;
        for (Scoped scoped : opened(syntax.body(), new HlslScope(outer))) {
            StmtSyntax statement = scoped.statement();
            HlslScope scope = scoped.scope();
            if (statement instanceof StmtSyntax.Label label) {
                cases.add(new Stmt.Case(label(label, type, labels, scope), new ArrayList<>(), label.origin()));
            } else if (!cases.isEmpty()) {
                cases.get(cases.size() - 1).statements().add(guarded(statement, scope));
            } else {
                // Nothing before the first label runs, but what it declares exists.
                for (Variable variable : declaredBy(guarded(statement, scope))) {
                    before.add(
                            new Stmt.Declare(variable, null, statement.origin().derived()));
                }
            }
        }
        switches--;
        cases.forEach(branch -> branch.statements().replaceAll(this::hoistLoopVariables));
        before.add(new Stmt.Switch(
                attributes,
                selector,
                cases,
                before.isEmpty() ? syntax.origin() : syntax.origin().derived()));
        return before.size() == 1 ? before.get(0) : new Stmt.Block(before, syntax.origin());
    }

    /** The statements of a switch, with those of each inner block that holds a label in the block's place. */
    private static List<Scoped> opened(StmtSyntax.Block block, HlslScope scope) {
        List<Scoped> all = new ArrayList<>();
        for (StmtSyntax statement : block.statements()) {
            List<Scoped> inner =
                    statement instanceof StmtSyntax.Block nested ? opened(nested, new HlslScope(scope)) : List.of();
            if (inner.stream().anyMatch(part -> part.statement() instanceof StmtSyntax.Label)) {
                all.addAll(inner);
            } else {
                all.add(new Scoped(statement, scope));
            }
        }
        return all;
    }

    private @Nullable Expr label(StmtSyntax.Label label, Type type, Set<OptionalLong> seen, HlslScope scope) {
        try {
            Expr value = label.value() == null
                    ? null
                    : unit.conversions.implicit(unit.expressions.check(label.value(), scope), type);
            if (!seen.add(
                    value == null
                            ? OptionalLong.empty()
                            : OptionalLong.of(HlslExpressions.constant(value, "a label")))) {
                throw HlslCheckProblem.DUPLICATE_CASE.refuse(label.origin());
            }
            return value == null || !callsUnfoldedBuiltin(value)
                    ? value
                    : LiteralArithmetic.number(
                            Types.kind(type), HlslExpressions.constant(value, "a label"), value.origin());
        } catch (Refusal refusal) {
            reasons.add(refusal.diagnostic());
            return null;
        }
    }

    /** Whether a constant calls a built-in that may become something that a GLSL compiler does not compute. */
    private static boolean callsUnfoldedBuiltin(Expr constant) {
        boolean unfolded = constant instanceof Expr.Intrinsic call
                && switch (call.builtin()) {
                    case MIN, MAX, CLAMP, ABS, ANY, ALL_OF -> false;
                    default -> true;
                };
        return unfolded || Trees.operands(constant).stream().anyMatch(HlslStatements::callsUnfoldedBuiltin);
    }

    private Stmt jump(StmtSyntax.Jump jump, HlslScope scope) {
        Origin origin = jump.origin();
        String keyword = jump.keyword().text();
        if (keyword.equals("discard")) {
            return new Stmt.Jump(Stmt.Jump.Kind.DISCARD, origin);
        } else if (!keyword.equals("return")) {
            boolean breaks = keyword.equals("break");
            if (loops == 0 && !(breaks && switches > 0)) {
                throw HlslCheckProblem.MISPLACED.refuse(origin, keyword);
            }
            return new Stmt.Jump(breaks ? Stmt.Jump.Kind.BREAK : Stmt.Jump.Kind.CONTINUE, origin);
        } else if (jump.value() == null) {
            if (!(result instanceof Type.None)) {
                throw HlslCheckProblem.BAD_RETURN.refuse(origin, "this function must return " + result);
            }
            return new Stmt.Return(null, origin);
        }
        Expr value = unit.expressions.initialiser(jump.value(), result, scope);
        if (result instanceof Type.None) {
            Origin cause = origin.derived();
            return new Stmt.Group(
                    List.of(HlslAssignments.discarding(value, cause), new Stmt.Return(null, cause)), origin);
        }
        returns = true;
        return new Stmt.Return(preciseResult ? PreciseValues.hold(value, "result") : value, origin);
    }
}
