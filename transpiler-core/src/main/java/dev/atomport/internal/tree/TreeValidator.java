package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds each pass to its {@link Contract}, and the trees before and after it to what {@link Expr} and {@link Stmt} say of
 * themselves. It runs where the system property {@code atomport.validate} is true, as it is in all tests.
 */
public final class TreeValidator extends Walker {
    static final boolean ENABLED = Boolean.getBoolean("atomport.validate");

    /** A place where the tree has each form that a pass must accept by name. */
    private final Map<Form, String> found = new EnumMap<>(Form.class);

    private final List<String> faults = new ArrayList<>();
    private final Set<Symbol> declared = new HashSet<>();
    private final List<Variable> inScope = new ArrayList<>();
    private final Set<Variable> locals = new HashSet<>();
    private @Nullable FunctionSymbol function;
    private int loops;
    private int switches;

    private TreeValidator(Shader shader) {
        for (Decl declaration : shader.declarations()) {
            declared.add(declaration.symbol());
        }
        shader(shader);
    }

    /** Throws an {@link IllegalStateException} that names the pass if either tree breaks its contract. */
    static void check(Class<?> pass, Shader before, Shader after) {
        Class<?> stating = pass;
        while (stating.getAnnotation(Contract.class) == null && stating.getEnclosingClass() != null) {
            stating = stating.getEnclosingClass();
        }
        Contract contract = stating.getAnnotation(Contract.class);
        List<Form> accepted = new ArrayList<>(contract == null ? List.of() : List.of(contract.accepts()));
        require(pass, "is given", before, accepted, contract == null ? List.of() : List.of(contract.rejects()));
        accepted.addAll(contract == null ? List.of() : List.of(contract.adds()));
        require(pass, "leaves", after, accepted, contract == null ? List.of() : List.of(contract.removes()));
    }

    private static void require(Class<?> pass, String verb, Shader shader, List<Form> accepted, List<Form> absent) {
        TreeValidator validator = new TreeValidator(shader);
        validator.found.forEach((form, where) -> {
            if (!accepted.contains(form)) {
                validator.faults.add(form + " at " + where);
            }
        });
        for (Form form : absent) {
            for (Decl declaration : shader.declarations()) {
                if (declaration.holds(form) && !(declaration instanceof Decl.Refused)) {
                    validator.faults.add(form + " at " + declaration.origin());
                }
            }
        }
        if (!validator.faults.isEmpty()) {
            throw new IllegalStateException(pass.getName() + " " + verb + " " + validator.faults.get(0));
        }
    }

    private void demand(boolean holds, String fault, Origin origin) {
        if (!holds) {
            faults.add(fault + " at " + origin);
        }
    }

    private void noteUnless(boolean holds, Form form, Origin origin) {
        if (!holds && !found.containsKey(form)) {
            found.put(form, origin.toString());
        }
    }

    private void typed(Expr expr, Type type) {
        noteUnless(expr.type().equals(type), Form.INEXACT_TYPE, expr.origin());
    }

    @Override
    public void declaration(Decl declaration) {
        function = declaration instanceof Decl.Function d ? d.symbol() : null;
        locals.clear();
        inScope.clear();
        if (declaration instanceof Decl.Global global && global.initialiser() != null) {
            typed(global.initialiser(), global.variable().type());
        }
        super.declaration(declaration);
    }

    @Override
    public void variable(Variable variable) {
        if (!variable.storage().isGlobal()) {
            demand(locals.add(variable), "a second declaration of " + variable, variable.origin());
            inScope.add(variable);
        }
        super.variable(variable);
    }

    @Override
    public void statement(Stmt stmt) {
        boolean loop = stmt instanceof Stmt.For || stmt instanceof Stmt.While || stmt instanceof Stmt.DoWhile;
        int outer = inScope.size();
        loops += loop ? 1 : 0;
        switches += stmt instanceof Stmt.Switch ? 1 : 0;
        checkStatement(stmt);
        if (stmt instanceof Stmt.For header && header.initialiser() != null) {
            statement(header.initialiser());
            Trees.expressions(header).forEach(this::expression);
            statement(header.body());
        } else {
            super.statement(stmt);
        }
        loops -= loop ? 1 : 0;
        switches -= stmt instanceof Stmt.Switch ? 1 : 0;
        while (inScope.size() > outer && (loop || stmt instanceof Stmt.Block || stmt instanceof Stmt.If)) {
            locals.remove(inScope.remove(inScope.size() - 1));
        }
    }

    private void checkStatement(Stmt stmt) {
        Expr condition = stmt instanceof Stmt.If s
                ? s.condition()
                : stmt instanceof Stmt.For s
                        ? s.condition()
                        : stmt instanceof Stmt.While s
                                ? s.condition()
                                : stmt instanceof Stmt.DoWhile s ? s.condition() : null;
        if (condition != null) {
            typed(condition, Type.BOOL);
        } else if (stmt instanceof Stmt.Declare declare && declare.initialiser() != null) {
            typed(declare.initialiser(), declare.variable().type());
        } else if (stmt instanceof Stmt.Return result && function != null && result.value() != null) {
            typed(result.value(), function.result());
        } else if (stmt instanceof Stmt.Return && function != null) {
            noteUnless(function.result().equals(Type.VOID), Form.INEXACT_TYPE, stmt.origin());
        } else if (stmt instanceof Stmt.Jump jump) {
            demand(jump.kind() != Stmt.Jump.Kind.BREAK || loops + switches > 0, "a stray break", stmt.origin());
            demand(jump.kind() != Stmt.Jump.Kind.CONTINUE || loops > 0, "a stray continue", stmt.origin());
        }
        noteUnless(!(stmt instanceof Stmt.Verbatim), Form.SPELLED, stmt.origin());
    }

    @Override
    public void expression(Expr expr) {
        List<Expr> operands = Trees.operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            if (Trees.writesOperand(expr, i) && !(Exprs.root(operands.get(i)) instanceof Expr.Spelled)) {
                noteUnless(Exprs.isPlace(operands.get(i)), Form.WRITTEN_VALUE, expr.origin());
            }
        }
        if (expr instanceof Expr.Ref ref) {
            Set<? extends Symbol> visible = ref.variable().storage().isGlobal() ? declared : locals;
            noteUnless(visible.contains(ref.variable()), Form.UNDECLARED_SYMBOL, expr.origin());
        } else if (expr instanceof Expr.Call call) {
            noteUnless(declared.contains(call.function()), Form.UNDECLARED_SYMBOL, expr.origin());
            List<Variable> parameters = call.function().parameters();
            for (int i = 0; i < parameters.size(); i++) {
                if (!Types.isHandle(Types.innermost(parameters.get(i).type()))) {
                    typed(call.arguments().get(i), parameters.get(i).type());
                }
            }
        } else {
            checkOperands(expr);
        }
        noteUnless(!(expr instanceof Expr.Spelled), Form.SPELLED, expr.origin());
        super.expression(expr);
    }

    private void checkOperands(Expr expr) {
        if (expr instanceof Expr.Binary binary
                && binary.op() != BinaryOp.COMMA
                && !binary.op().isShift()) {
            boolean mixed = !binary.left().type().equals(binary.right().type());
            boolean matrices = binary.left().type() instanceof Type.Matrix
                    || binary.right().type() instanceof Type.Matrix;
            noteUnless(!mixed, matrices ? Form.LINEAR_ALGEBRA : Form.INEXACT_TYPE, expr.origin());
        } else if (expr instanceof Expr.Assign assign && assign.op() == null) {
            typed(assign.value(), assign.target().type());
        } else if (expr instanceof Expr.Ternary choice) {
            typed(choice.condition(), Type.BOOL);
            typed(choice.whenFalse(), choice.whenTrue().type());
        } else if (expr instanceof Expr.Atomic atomic) {
            atomic.operands().forEach(operand -> typed(operand, atomic.place().type()));
        } else if (expr instanceof Expr.Index index) {
            demand(Types.element(index.base().type()) != null, "an index into a scalar or struct", expr.origin());
        } else if (expr instanceof Expr.Construct construct && construct.type() instanceof StructType struct) {
            boolean whole = construct.parts().size() == struct.fields().size();
            noteUnless(whole, Form.INEXACT_TYPE, expr.origin());
            for (int i = 0; whole && i < struct.fields().size(); i++) {
                typed(construct.parts().get(i), struct.fields().get(i).type());
            }
        }
    }
}
