package dev.atomport.internal.tree;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The base of every lowering: it rebuilds a shader, sharing whatever does not change.
 *
 * <p>An override of {@link #expression}, {@link #statement}, {@link #declaration} or {@link #type} calls its super method
 * to rewrite the node's children. Symbols are changed through the {@code change} methods, each called once per symbol,
 * and every mention follows. A {@link Refusal} turns the declaration being rewritten into a {@link Decl.Refused}.
 *
 * <p>A rewriter that states its concerns is not shown the declarations, nodes and symbols that have none of those {@link
 * Form}s. They must cover each global, function and struct that it changes; a local that it replaces through {@link
 * #remember} is followed from there on.
 */
@SuppressWarnings("ReferenceEquality") // identity is how an unchanged node is told
public abstract class Rewriter {
    // Most rewriters find nothing to do, so each of these is made when it gets its first element.
    private Map<Symbol, Symbol> symbols = Collections.emptyMap();
    private @Nullable List<Decl> output;
    private @Nullable List<Diagnostic> refusals;

    /** The declarations before the one being rewritten, which stand for the output until one changes. */
    private List<Decl> input = List.of();

    private int position;

    private long concerns;

    /** Takes the forms that it has work for; with none, it is shown everything. */
    protected Rewriter(Form... concerns) {
        this.concerns = Skipping.shown(concerns);
    }

    public Shader rewrite(Shader shader) {
        Shader rewritten = concerns(shader.forms()) ? declarations(shader) : shader;
        if (TreeValidator.ENABLED && !Skipping.isOff()) {
            TreeValidator.check(getClass(), shader, rewritten);
        }
        return rewritten;
    }

    private Shader declarations(Shader shader) {
        FunctionSymbol entry = shader.entryFunction();
        input = shader.declarations();
        for (position = 0; position < input.size(); position++) {
            Decl declaration = input.get(position);
            Decl rewritten = concerns(declaration.forms()) ? rewriteOrRefuse(declaration, shader) : declaration;
            if (rewritten != declaration || output != null) {
                List<Decl> changed = output();
                if (rewritten != null) {
                    changed.add(rewritten);
                }
            }
        }
        FunctionSymbol newEntry = entry == null ? null : (FunctionSymbol) survivor(entry);
        List<Decl> declarations = output;
        output = null;
        position = 0;
        return declarations == null && newEntry == entry
                ? shader
                : new Shader(
                        shader.language(),
                        shader.stage(),
                        declarations == null ? input : declarations,
                        newEntry,
                        shader.text());
    }

    private @Nullable Decl rewriteOrRefuse(Decl declaration, Shader shader) {
        Decl rewritten = null;
        try {
            rewritten = declaration(declaration);
        } catch (Refusal refusal) {
            note(refusal);
        }
        List<Diagnostic> reasons = refusals;
        if (reasons == null) {
            return rewritten;
        }
        Symbol refused = survivor(shader.ownerOf(declaration));
        refusals = null;
        return new Decl.Refused(refused, List.copyOf(reasons), declaration.origin());
    }

    private void note(Refusal refusal) {
        if (refusals == null) {
            refusals = new ArrayList<>();
        }
        refusals.add(refusal.diagnostic());
    }

    private List<Decl> output() {
        if (output == null) {
            output = new ArrayList<>(input.size() + 2);
            for (int i = 0; i < position; i++) {
                output.add(input.get(i));
            }
        }
        return output;
    }

    private boolean concerns(long forms) {
        return (forms & concerns) != 0;
    }

    private Expr visit(Expr expr) {
        return concerns(expr.forms()) ? expression(expr) : expr;
    }

    private Stmt visit(Stmt stmt) {
        return concerns(stmt.forms()) ? statement(stmt) : stmt;
    }

    /** Adds a declaration, already in its final form, before the one being rewritten. */
    protected final void emit(Decl declaration) {
        output().add(declaration);
    }

    /** Returns the declaration's replacement, or null to drop it. */
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Function d) {
            Stmt.Block body = d.body() == null ? null : block(d.body());
            List<Attribute> attributes = attributes(d.attributes());
            FunctionSymbol function = function(d.symbol());
            boolean same = body == d.body() && attributes == d.attributes() && function == d.symbol();
            return same ? d : new Decl.Function(attributes, function, body, d.origin());
        } else if (declaration instanceof Decl.Global d) {
            List<Attribute> attributes = attributes(d.attributes());
            Variable variable = variable(d.variable());
            Expr initialiser = optional(d.initialiser());
            boolean same = attributes == d.attributes() && variable == d.variable() && initialiser == d.initialiser();
            return same ? d : new Decl.Global(attributes, variable, initialiser, d.origin());
        } else if (declaration instanceof Decl.Resource d) {
            Binding binding = d.binding().mapWritten(this::visit);
            Variable variable = variable(d.variable());
            return binding == d.binding() && variable == d.variable()
                    ? d
                    : new Decl.Resource(variable, binding, d.origin());
        } else if (declaration instanceof Decl.Struct d) {
            StructType struct = struct(d.type());
            return struct == d.type() ? d : new Decl.Struct(struct, d.origin());
        } else if (declaration instanceof Decl.Modes d) {
            List<StageMode> modes = new ArrayList<>();
            for (StageMode mode : d.modes()) {
                modes.add(mode.withValue(optional(mode.value())));
            }
            return new Decl.Modes(modes, d.origin());
        } else if (declaration instanceof Decl.Refused d) {
            return new Decl.Refused(survivor(d.symbol()), d.reasons(), d.origin());
        }
        return declaration;
    }

    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate s) {
            Expr expression = visit(s.expression());
            return expression == s.expression() ? s : new Stmt.Evaluate(expression, s.origin());
        } else if (stmt instanceof Stmt.Declare s) {
            Expr initialiser = optional(s.initialiser());
            Variable variable = variable(s.variable());
            boolean same = variable == s.variable() && initialiser == s.initialiser();
            return same ? s : new Stmt.Declare(variable, initialiser, s.origin());
        } else if (stmt instanceof Stmt.Block s) {
            List<Stmt> statements = statements(s.statements());
            return statements == s.statements() ? s : new Stmt.Block(statements, s.origin());
        } else if (stmt instanceof Stmt.Group s) {
            List<Stmt> statements = statements(s.statements());
            return statements == s.statements() ? s : new Stmt.Group(statements, s.origin());
        } else if (stmt instanceof Stmt.If s) {
            List<Attribute> attributes = attributes(s.attributes());
            Expr condition = visit(s.condition());
            Stmt then = visit(s.then());
            Stmt otherwise = s.otherwise() == null ? null : visit(s.otherwise());
            boolean same = attributes == s.attributes()
                    && condition == s.condition()
                    && then == s.then()
                    && otherwise == s.otherwise();
            return same ? s : new Stmt.If(attributes, condition, then, otherwise, s.origin());
        } else if (stmt instanceof Stmt.Return s) {
            return new Stmt.Return(optional(s.value()), s.origin());
        } else if (stmt instanceof Stmt.For s) {
            return new Stmt.For(
                    attributes(s.attributes()),
                    s.initialiser() == null ? null : visit(s.initialiser()),
                    optional(s.condition()),
                    optional(s.step()),
                    visit(s.body()),
                    s.origin());
        } else if (stmt instanceof Stmt.While s) {
            return new Stmt.While(attributes(s.attributes()), visit(s.condition()), visit(s.body()), s.origin());
        } else if (stmt instanceof Stmt.DoWhile s) {
            return new Stmt.DoWhile(attributes(s.attributes()), visit(s.body()), visit(s.condition()), s.origin());
        } else if (stmt instanceof Stmt.Switch s) {
            Expr selector = visit(s.selector());
            List<Stmt.Case> cases = new ArrayList<>();
            for (Stmt.Case branch : s.cases()) {
                cases.add(new Stmt.Case(optional(branch.label()), statements(branch.statements()), branch.origin()));
            }
            return new Stmt.Switch(attributes(s.attributes()), selector, cases, s.origin());
        }
        return stmt;
    }

    /** Rewrites the statements of a block, group, case or sequence, going on after one that is refused. */
    protected List<Stmt> statements(List<Stmt> statements) {
        List<Stmt> result = statements;
        for (int i = 0; i < statements.size(); i++) {
            try {
                Stmt stmt = statements.get(i);
                Stmt rewritten = visit(stmt);
                result = rewritten == stmt ? result : replace(result, statements, i, rewritten);
            } catch (Refusal refusal) {
                note(refusal);
            }
        }
        return result;
    }

    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            Variable variable = variable(ref.variable());
            return variable == ref.variable() ? ref : new Expr.Ref(variable, ref.origin());
        } else if (expr instanceof Expr.Literal) {
            return expr;
        } else if (expr instanceof Expr.Sequence e) {
            return new Expr.Sequence(statements(e.statements()), optional(e.value()), e.origin());
        }
        // The commonest nodes are spelled out, since many passes visit each.
        if (expr instanceof Expr.Binary e) {
            Expr left = visit(e.left());
            Expr right = visit(e.right());
            Type type = type(e.type());
            boolean same = left == e.left() && right == e.right() && type == e.type();
            return same ? e : new Expr.Binary(e.op(), left, right, type, e.origin());
        } else if (expr instanceof Expr.Convert e) {
            Expr operand = visit(e.operand());
            Type type = type(e.type());
            return operand == e.operand() && type == e.type()
                    ? e
                    : new Expr.Convert(type, operand, e.written(), e.origin());
        } else if (expr instanceof Expr.Index e) {
            Expr base = visit(e.base());
            Expr index = visit(e.index());
            return base == e.base() && index == e.index() ? e : new Expr.Index(base, index, e.origin());
        } else if (expr instanceof Expr.Member e) {
            Expr base = visit(e.base());
            return base == e.base() ? e : new Expr.Member(base, e.index(), e.origin());
        } else if (expr instanceof Expr.Assign e) {
            Expr target = visit(e.target());
            Expr value = visit(e.value());
            return target == e.target() && value == e.value() ? e : new Expr.Assign(e.op(), target, value, e.origin());
        } else if (expr instanceof Expr.Contents e) {
            Expr buffer = visit(e.buffer());
            return buffer == e.buffer() ? e : new Expr.Contents(buffer, e.origin());
        }
        return anyExpression(expr);
    }

    private Expr anyExpression(Expr expr) {
        List<Expr> before = Trees.operands(expr);
        List<Expr> after = expressions(before);
        if (expr instanceof Expr.Call call) {
            FunctionSymbol function = function(call.function());
            return function == call.function() && after == before
                    ? call
                    : new Expr.Call(function, after, call.origin());
        }
        Type stated = Trees.statedType(expr);
        Type type = type(stated);
        Expr rebuilt = after == before && type == stated ? expr : Trees.rebuild(expr, after, type, expr.origin());
        if (rebuilt instanceof Expr.Spelled e && e.typeArgument() != null) {
            Type argument = type(e.typeArgument());
            return new Expr.Spelled(
                    e.receiver(), e.name(), argument, e.arguments(), e.places(), e.effect(), e.type(), e.origin());
        }
        return rebuilt;
    }

    protected final List<Expr> expressions(List<Expr> expressions) {
        List<Expr> result = expressions;
        for (int i = 0; i < expressions.size(); i++) {
            Expr expr = expressions.get(i);
            Expr rewritten = visit(expr);
            result = rewritten == expr ? result : replace(result, expressions, i, rewritten);
        }
        return result;
    }

    protected final @Nullable Expr optional(@Nullable Expr expr) {
        return expr == null ? null : visit(expr);
    }

    protected final Stmt.Block block(Stmt.Block block) {
        Stmt stmt = visit(block);
        return stmt instanceof Stmt.Block result ? result : new Stmt.Block(List.of(stmt), block.origin());
    }

    protected List<Attribute> attributes(List<Attribute> attributes) {
        List<Attribute> result = attributes;
        for (int i = 0; i < attributes.size(); i++) {
            Attribute a = attributes.get(i);
            List<Expr> arguments = expressions(a.arguments());
            result = arguments == a.arguments()
                    ? result
                    : replace(result, attributes, i, new Attribute(a.name(), arguments, a.text(), a.origin()));
        }
        return result;
    }

    protected Type type(Type type) {
        if (type instanceof Type.Scalar || type instanceof Type.Vector || type instanceof Type.None) {
            return type;
        } else if (type instanceof StructType struct) {
            return struct(struct);
        } else if (type instanceof Type.Array array) {
            Type element = type(array.element());
            Expr written = optional(array.written());
            boolean same = element == array.element() && written == array.written();
            return same ? array : new Type.Array(element, array.length(), written);
        } else if (type instanceof BufferType buffer) {
            Type content = type(buffer.content());
            return content == buffer.content() ? buffer : buffer.withContent(content);
        } else if (type instanceof Type.Patch patch) {
            Type points = type(patch.points());
            return points == patch.points() ? patch : new Type.Patch(patch.output(), (Type.Array) points);
        } else if (type instanceof Type.Stream stream) {
            Type element = type(stream.element());
            return element == stream.element() ? stream : new Type.Stream(stream.vertices(), element);
        }
        return type;
    }

    protected Variable changeVariable(Variable variable) {
        Type type = type(variable.type());
        return type == variable.type() ? variable : variable.withType(type);
    }

    protected FunctionSymbol changeFunction(FunctionSymbol function) {
        List<Variable> parameters = function.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            parameters = replace(parameters, function.parameters(), i, variable(parameters.get(i)));
        }
        Type result = type(function.result());
        boolean same = result == function.result() && parameters == function.parameters();
        return same ? function : function.withSignature(result, parameters);
    }

    protected StructType changeStruct(StructType struct) {
        List<Field> fields = struct.fields();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            Type type = type(field.type());
            fields = replace(fields, struct.fields(), i, type == field.type() ? field : field.withType(type));
        }
        return fields == struct.fields() ? struct : struct.withFields(fields);
    }

    /** The variable that takes this one's place. */
    protected final Variable variable(Variable variable) {
        if (!concerns(variable.forms())) {
            return variable;
        }
        Symbol known = symbols.get(variable);
        return known != null ? (Variable) known : remember(variable, changeVariable(variable));
    }

    /** The function that takes this one's place. */
    protected final FunctionSymbol function(FunctionSymbol function) {
        if (!concerns(function.forms())) {
            return function;
        }
        Symbol known = symbols.get(function);
        return known != null ? (FunctionSymbol) known : remember(function, changeFunction(function));
    }

    /** The struct that takes this one's place. */
    protected final StructType struct(StructType struct) {
        if (!concerns(struct.forms())) {
            return struct;
        }
        Symbol known = symbols.get(struct);
        return known != null ? (StructType) known : remember(struct, changeStruct(struct));
    }

    /** Has one symbol take another's place from now on, and returns it. */
    protected final <S extends Symbol> S remember(S before, S after) {
        symbols = symbols.isEmpty() ? new HashMap<>() : symbols;
        symbols.put(before, after);
        if (before != after && !concerns(before.forms())) {
            concerns |= before.forms() & Forms.SYMBOLS;
        }
        return after;
    }

    /** A symbol's replacement; or the symbol itself if it is refused, as everything that mentions it then is. */
    private Symbol survivor(Symbol symbol) {
        try {
            if (symbol instanceof Variable variable) {
                return variable(variable);
            }
            return symbol instanceof FunctionSymbol function ? function(function) : struct((StructType) symbol);
        } catch (Refusal refusal) {
            return symbol;
        }
    }

    /** Sets an element, copying the original list when the first one changes. */
    private static <T> List<T> replace(List<T> current, List<T> original, int position, T element) {
        if (element == original.get(position)) {
            return current;
        }
        List<T> copy = current == original ? new ArrayList<>(original) : current;
        copy.set(position, element);
        return copy;
    }
}
