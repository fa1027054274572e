package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.Diagnostic;
import dev.atomport.Stage;
import dev.atomport.internal.check.PreciseValues;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.GlslEntity;
import dev.atomport.internal.check.glsl.builtins.GlslPipeline;
import dev.atomport.internal.check.glsl.expressions.GlslConversions;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.StmtSyntax;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the statements (6) of one function, going on after each that fails. */
final class GlslStatements {
    private final GlslContext context;
    private final FunctionSymbol symbol;
    private final Set<Diagnostic> faults = new LinkedHashSet<>();
    private boolean preciseResult;
    private int loops;
    private int switches;

    GlslStatements(GlslContext context, FunctionSymbol symbol) {
        this.context = context;
        this.symbol = symbol;
    }

    List<Diagnostic> faults() {
        return List.copyOf(faults);
    }

    Stmt.Block body(DeclSyntax.Function syntax, StmtSyntax.Block body) {
        preciseResult = syntax.result().has("precise");
        context.scopes.open();
        for (int i = 0; i < symbol.parameters().size(); i++) {
            NameSyntax name = syntax.parameters().get(i).declarator().name();
            try {
                if (!name.text().isEmpty()) {
                    context.scopes.declare(
                            name.text(),
                            new GlslEntity.OfVariable(symbol.parameters().get(i)),
                            name.origin());
                }
            } catch (Refusal refusal) {
                faults.add(refusal.diagnostic());
            }
        }
        Stmt.Block block = (Stmt.Block) nested(body);
        context.scopes.close();
        return block;
    }

    /** A statement in a scope of its own. */
    private Stmt nested(StmtSyntax syntax) {
        if (syntax instanceof StmtSyntax.If) {
            return statement(
                    syntax); // it declares nothing, and a chain of them must not make every name a long way off
        }
        context.scopes.open();
        Stmt result = syntax instanceof StmtSyntax.Block block
                ? new Stmt.Block(statements(block.statements()), block.origin())
                : statement(syntax);
        context.scopes.close();
        return result;
    }

    private List<Stmt> statements(List<StmtSyntax> all) {
        List<Stmt> result = new ArrayList<>(all.size());
        for (StmtSyntax syntax : all) {
            result.add(statement(syntax));
        }
        return result;
    }

    private Stmt statement(StmtSyntax syntax) {
        try {
            return check(syntax);
        } catch (Refusal refusal) {
            faults.add(refusal.diagnostic());
            return nothing(syntax.origin());
        }
    }

    private static Stmt nothing(Origin origin) {
        return new Stmt.Group(List.of(), origin);
    }

    private Stmt check(StmtSyntax syntax) {
        Origin origin = syntax.origin();
        if (syntax instanceof StmtSyntax.Block) {
            return nested(syntax);
        } else if (syntax instanceof StmtSyntax.Declaration declaration) {
            return declaration(declaration.declaration(), origin);
        } else if (syntax instanceof StmtSyntax.Expression statement) {
            return statement.expression() == null ? nothing(origin) : evaluate(statement.expression(), origin);
        } else if (syntax instanceof StmtSyntax.If branch) {
            if (branch.condition().declaration() != null) {
                throw GlslCheckProblem.MISPLACED.refuse(origin, "only a loop's condition can declare a variable");
            }
            Expr condition = condition(branch.condition().value());
            Stmt then = nested(branch.then());
            return new Stmt.If(
                    attributes(branch.attributes()),
                    condition,
                    then,
                    branch.otherwise() == null ? null : nested(branch.otherwise()),
                    origin);
        } else if (syntax instanceof StmtSyntax.For loop) {
            return forLoop(loop);
        } else if (syntax instanceof StmtSyntax.While loop) {
            context.scopes.open();
            Loop parts = loop(loop.condition(), loop.body());
            context.scopes.close();
            Expr condition = parts.condition() == null ? Exprs.bool(true, origin) : parts.condition();
            return new Stmt.While(attributes(loop.attributes()), condition, parts.body(), origin);
        } else if (syntax instanceof StmtSyntax.DoWhile loop) {
            Stmt body = loop(null, loop.body()).body();
            return new Stmt.DoWhile(attributes(loop.attributes()), body, condition(loop.condition()), origin);
        } else if (syntax instanceof StmtSyntax.Switch choice) {
            return choice(choice);
        } else if (syntax instanceof StmtSyntax.Jump jump) {
            return jump(jump);
        }
        throw GlslCheckProblem.MISPLACED.refuse(origin, "a label must stand directly in a switch");
    }

    private Stmt evaluate(ExprSyntax syntax, Origin origin) {
        if (syntax instanceof ExprSyntax.Name name
                && context.scopes.find(name.name().text()) == null) {
            String word = name.name().text();
            if (word.equals("demote") || word.equals("terminateInvocation")) {
                context.requireStage(word, origin, Stage.FRAGMENT::equals);
                return new Stmt.Jump(word.equals("demote") ? Stmt.Jump.Kind.DEMOTE : Stmt.Jump.Kind.DISCARD, origin);
            }
            Expr end = GlslPipeline.statement(context, word, syntax.origin());
            if (end != null) {
                return new Stmt.Evaluate(end, origin);
            }
        } else if (syntax instanceof ExprSyntax.Call call && call.callee() instanceof ExprSyntax.Name name) {
            String word = name.name().text();
            if ((word.equals("debugPrintfEXT") || word.equals("assumeEXT")) && !context.functions.declares(word)) {
                String format = word.equals("assumeEXT") ? null : context.prints.formatOf(call);
                return format == null ? dropped(call, word, origin) : print(format, call, origin);
            }
        }
        Expr value = context.expressions.check(syntax);
        // Nobody looks at what a counter's decrement gives, so it need not be corrected.
        if (syntax instanceof ExprSyntax.Call
                && value instanceof Expr.Binary after
                && after.left() instanceof Expr.Atomic atomic
                && atomic.place() instanceof Expr.Counter) {
            return new Stmt.Evaluate(Trees.withOrigin(atomic, value.origin()), origin);
        }
        return new Stmt.Evaluate(value, origin);
    }

    private Stmt print(String format, ExprSyntax.Call call, Origin origin) {
        List<Expr> arguments = call.arguments().stream()
                .skip(1)
                .map(context.expressions::check)
                .toList();
        return new Stmt.Evaluate(new Expr.Print(format, arguments, call.origin()), origin);
    }

    /** A call that changes no result, of which only the arguments' side effects remain. */
    private Stmt dropped(ExprSyntax.Call call, String name, Origin origin) {
        List<Stmt> effects = new ArrayList<>();
        for (ExprSyntax argument : call.arguments()) {
            Expr value = argument instanceof ExprSyntax.Literal ? null : context.expressions.check(argument);
            if (value != null && EvaluateOnce.hasSideEffects(value)) {
                effects.add(Exprs.evaluate(value));
            }
        }
        context.diagnostics.report(GlslCheckProblem.DROPPED, origin, "'" + name + "'", "Direct3D has nothing like it");
        return new Stmt.Group(effects, origin);
    }

    /** A condition that fails is noted and stood in for, so that the branches are still checked. */
    private Expr condition(ExprSyntax syntax) {
        try {
            return GlslConversions.implicit(context.expressions.check(syntax), Type.BOOL);
        } catch (Refusal refusal) {
            faults.add(refusal.diagnostic());
            return Exprs.bool(true, syntax.origin());
        }
    }

    private Stmt declaration(DeclSyntax syntax, Origin origin) {
        if (syntax instanceof DeclSyntax.Function prototype) {
            context.functions.declare(prototype);
            return nothing(origin.derived());
        } else if (syntax instanceof DeclSyntax.Qualifiers added) {
            for (Token name :
                    added.qualifiers().isEmpty() || added.qualifiers().get(0).is("precision")
                            ? List.<Token>of()
                            : added.names()) {
                context.addedQualifiers.note(
                        context.scopes.find(name.text()), new GlslQualifiers(context, added.qualifiers(), List.of()));
            }
            return nothing(origin);
        }
        if (!(syntax instanceof DeclSyntax.Variables variables)) {
            throw GlslCheckProblem.MISPLACED.refuse(origin, "a block cannot be declared within a function");
        }
        List<Stmt> declared = new ArrayList<>();
        try {
            GlslQualifiers qualifiers = new GlslQualifiers(context, variables.type());
            qualifiers.allowLayout("");
            if (!qualifiers.storage().isEmpty()) {
                throw GlslCheckProblem.MISPLACED.refuse(
                        origin, "a local variable cannot be '" + qualifiers.storage() + "'");
            }
            Type shared = context.types.resolve(variables);
            for (DeclaratorSyntax declarator : variables.declarators()) {
                declared.add(local(
                        declarator,
                        context.types.of(shared, declarator),
                        qualifiers,
                        GlslTypes.originOf(variables, declared.size())));
            }
        } catch (Refusal refusal) {
            for (DeclaratorSyntax declarator : variables.declarators()) {
                context.scopes.spoil(declarator.name().text(), refusal.diagnostic());
            }
            faults.add(refusal.diagnostic());
        }
        return declared.size() == 1 ? declared.get(0) : new Stmt.Group(declared, origin);
    }

    private Stmt local(DeclaratorSyntax declarator, Type type, GlslQualifiers qualifiers, Origin origin) {
        Stmt.Declare declare =
                GlslVariables.check(context, declarator, type, Variable.Storage.LOCAL, qualifiers.flags(), origin);
        context.sizes.watch(declare.variable(), Type.Array.UNSIZED);
        context.scopes.declare(declare.variable());
        if (qualifiers.isNonUniform()) {
            context.nonUniform.add(declare.variable());
        }
        return declare;
    }

    private record Loop(@Nullable Expr condition, Stmt body) {}

    /** A condition that declares a variable moves to the top of the body. */
    private Loop loop(StmtSyntax.@Nullable Condition syntax, StmtSyntax bodySyntax) {
        DeclSyntax.Variables declared = syntax == null ? null : syntax.declaration();
        Stmt declaration = declared == null ? null : declaration(declared, declared.origin());
        Expr condition = syntax == null ? null : condition(syntax.value());
        loops++;
        Stmt body = nested(bodySyntax);
        loops--;
        if (declaration == null || condition == null) {
            return new Loop(condition, body);
        }
        Origin origin = condition.origin().derived();
        Stmt exit =
                new Stmt.If(List.of(), Exprs.not(condition), new Stmt.Jump(Stmt.Jump.Kind.BREAK, origin), null, origin);
        return new Loop(null, new Stmt.Block(List.of(declaration, exit, body), origin));
    }

    private Stmt forLoop(StmtSyntax.For syntax) {
        context.scopes.open();
        try {
            boolean starts =
                    !(syntax.initialiser() instanceof StmtSyntax.Expression first && first.expression() == null);
            Stmt initialiser = starts ? statement(syntax.initialiser()) : null;
            Expr step = syntax.step() == null ? null : context.expressions.check(syntax.step());
            Loop parts = loop(syntax.condition(), syntax.body());
            return new Stmt.For(
                    attributes(syntax.attributes()),
                    initialiser,
                    parts.condition(),
                    step,
                    parts.body(),
                    syntax.origin());
        } finally {
            context.scopes.close();
        }
    }

    private Stmt choice(StmtSyntax.Switch syntax) {
        Expr selector =
                GlslConversions.requireInteger(context.expressions.check(syntax.selector()), "a switch's selector");
        List<Stmt.Case> cases = new ArrayList<>();
        Set<OptionalLong> labels = new HashSet<>();
        context.scopes.open();
        switches++;
        try {
            for (StmtSyntax statement : syntax.body().statements()) {
                if (statement instanceof StmtSyntax.Label label) {
                    cases.add(new Stmt.Case(label(label, selector.type(), labels), new ArrayList<>(), label.origin()));
                } else if (cases.isEmpty()) {
                    throw GlslCheckProblem.MISPLACED.refuse(
                            statement.origin(), "nothing can come before a switch's first label");
                } else {
                    cases.get(cases.size() - 1).statements().add(statement(statement));
                }
            }
        } finally {
            switches--;
            context.scopes.close();
        }
        cases.replaceAll(each -> new Stmt.Case(each.label(), List.copyOf(each.statements()), each.origin()));
        return new Stmt.Switch(attributes(syntax.attributes()), selector, cases, syntax.origin());
    }

    private @Nullable Expr label(StmtSyntax.Label syntax, Type type, Set<OptionalLong> earlier) {
        Expr label = syntax.value() == null
                ? null
                : GlslConversions.convert(
                        GlslConversions.requireInteger(context.expressions.check(syntax.value()), "a label"), type);
        OptionalLong value = label == null ? OptionalLong.empty() : Constants.integer(label);
        if (label != null && value.isEmpty()) {
            throw GlslCheckProblem.NOT_CONSTANT.refuse(label.origin(), "a label");
        } else if (!earlier.add(value)) {
            throw GlslCheckProblem.DUPLICATE_LABEL.refuse(syntax.origin());
        }
        return label;
    }

    private Stmt jump(StmtSyntax.Jump syntax) {
        Origin origin = syntax.origin();
        String word = syntax.keyword().text();
        if (word.equals("return")) {
            return returning(syntax.value() == null ? null : context.expressions.check(syntax.value()), origin);
        } else if (word.equals("discard")) {
            context.requireStage(word, origin, Stage.FRAGMENT::equals);
            return new Stmt.Jump(Stmt.Jump.Kind.DISCARD, origin);
        }
        boolean breaks = word.equals("break");
        if (loops == 0 && (!breaks || switches == 0)) {
            throw GlslCheckProblem.MISPLACED.refuse(
                    origin, "'" + word + "' must be within a loop" + (breaks ? " or a switch" : ""));
        }
        return new Stmt.Jump(breaks ? Stmt.Jump.Kind.BREAK : Stmt.Jump.Kind.CONTINUE, origin);
    }

    private Stmt returning(@Nullable Expr value, Origin origin) {
        boolean gives = !symbol.result().equals(Type.VOID);
        if (gives != (value != null)) {
            throw GlslCheckProblem.MISPLACED.refuse(
                    origin,
                    "'" + symbol.name() + (gives ? "' must return a value" : "' is void, and cannot return a value"));
        }
        Expr result = value == null ? null : GlslConversions.implicit(value, symbol.result());
        return new Stmt.Return(result != null && preciseResult ? PreciseValues.hold(result, "result") : result, origin);
    }

    /** GL_EXT_control_flow_attributes under HLSL's names. The others are hints that HLSL has no word for. */
    private static List<Attribute> attributes(List<AttributeSyntax> written) {
        List<Attribute> attributes = new ArrayList<>();
        for (AttributeSyntax attribute : written) {
            String name =
                    switch (attribute.name()) {
                        case "unroll", "loop", "flatten", "branch" -> attribute.name();
                        case "dont_unroll" -> "loop";
                        case "dont_flatten" -> "branch";
                        default -> null;
                    };
            if (name != null) {
                attributes.add(new Attribute(name, List.of(), null, attribute.origin()));
            }
        }
        return attributes;
    }
}
