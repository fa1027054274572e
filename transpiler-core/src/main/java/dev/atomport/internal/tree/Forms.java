package dev.atomport.internal.tree;

import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Form}s of a node from its parts, as the bits of a {@code long}. */
final class Forms {
    static final long NODE = Form.ANY.bits;

    /** Every symbol has one of these. */
    static final long SYMBOLS = Form.union(
            Form.STRUCT,
            Form.LOCAL,
            Form.PRIVATE,
            Form.SHARED,
            Form.SPECIALIZATION,
            Form.RESOURCE,
            Form.STAGE_VARIABLE,
            Form.FUNCTION);

    /** What any node has that may write something. */
    static final long MAY_WRITE = Form.union(
            Form.ASSIGNMENT,
            Form.ATOMIC,
            Form.BARRIER,
            Form.FUNCTION,
            Form.INTRINSIC,
            Form.PIPELINE,
            Form.SEQUENCE,
            Form.SPELLED);

    private Forms() {}

    static long of(ScalarKind kind) {
        return kind.bits() == 32 ? NODE : NODE | Form.UNUSUAL_WIDTH.bits;
    }

    static long of(Set<Qualifier> qualifiers) {
        if (qualifiers.isEmpty()) {
            return 0;
        }
        boolean constant = qualifiers.contains(Qualifier.CONST);
        return (constant ? Form.CONSTANT.bits : 0) | (qualifiers.size() > (constant ? 1 : 0) ? Form.QUALIFIED.bits : 0);
    }

    static long of(@Nullable BinaryOp op) {
        if (op == BinaryOp.SHIFT_LEFT || op == BinaryOp.SHIFT_RIGHT || op == BinaryOp.REMAINDER) {
            return Form.SHIFT_OR_REMAINDER.bits;
        } else if (op == BinaryOp.ALL_EQUAL || op == BinaryOp.ANY_NOT_EQUAL) {
            return Form.WHOLE_COMPARISON.bits;
        } else if (op == BinaryOp.BIT_AND || op == BinaryOp.BIT_OR || op == BinaryOp.BIT_XOR) {
            return Form.BITWISE.bits;
        }
        return op == BinaryOp.AND || op == BinaryOp.OR ? Form.SHORT_CIRCUIT.bits : 0;
    }

    static long ofLiteral(ScalarKind kind, long value) {
        if (kind == ScalarKind.UINT || kind == ScalarKind.BOOL) {
            return NODE;
        }
        boolean finite = !kind.isFloating() || Double.isFinite(kind.decode(value));
        return of(kind) | Form.ADAPTABLE_LITERAL.bits | (finite ? 0 : Form.NO_GLSL_OPERATOR.bits);
    }

    static long ofAssignment(@Nullable BinaryOp op, Expr target, Expr value) {
        long sides = of(target) | of(value);
        boolean nested = !(target instanceof Expr.Ref) && (sides & MAY_WRITE) != 0;
        return Form.ASSIGNMENT.bits
                | (op == null ? 0 : Form.UPDATE.bits)
                | (nested ? Form.NESTED_WRITE.bits : 0)
                | of(op)
                | sides;
    }

    static long of(Builtin builtin) {
        return Form.INTRINSIC.bits | (builtin == Builtin.NON_UNIFORM ? Form.NON_UNIFORM.bits : 0);
    }

    /** Those of an operator that gives this type. */
    static long ofResult(Type type) {
        return type instanceof Type.Vector vector && vector.kind() == ScalarKind.BOOL
                ? type.forms() | Form.NO_GLSL_OPERATOR.bits
                : type.forms();
    }

    /** Those of something that holds a value of this type. */
    static long holding(Type type) {
        long forms = type.forms();
        return (forms & Form.HANDLE.bits) == 0 ? forms : forms | Form.INDIRECT_HANDLE.bits;
    }

    static long of(@Nullable Expr expr) {
        return expr == null ? NODE : expr.forms();
    }

    static long of(@Nullable Stmt stmt) {
        return stmt == null ? NODE : stmt.forms();
    }

    static long ofExpressions(@Nullable List<Expr> expressions) {
        long forms = NODE;
        for (int i = 0; expressions != null && i < expressions.size(); i++) {
            forms |= expressions.get(i).forms();
        }
        return forms;
    }

    static long ofStatements(List<Stmt> statements) {
        long forms = NODE;
        for (int i = 0; i < statements.size(); i++) {
            forms |= statements.get(i).forms();
        }
        return forms;
    }

    static long ofDeclarations(List<Decl> declarations) {
        long forms = NODE;
        for (int i = 0; i < declarations.size(); i++) {
            forms |= declarations.get(i).forms();
        }
        return forms;
    }

    static long ofCases(List<Stmt.Case> cases) {
        long forms = NODE;
        for (Stmt.Case branch : cases) {
            forms |= of(branch.label()) | ofStatements(branch.statements());
        }
        return forms;
    }

    static long ofModes(List<StageMode> modes) {
        long forms = NODE;
        for (StageMode mode : modes) {
            forms |= of(mode.value());
        }
        return forms;
    }

    static long ofAttributes(List<Attribute> attributes) {
        long forms = 0;
        for (int i = 0; i < attributes.size(); i++) {
            forms |= Form.ATTRIBUTE.bits | ofExpressions(attributes.get(i).arguments());
        }
        return forms;
    }
}
