package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * HLSL compares vectors by component and cannot compare structs or arrays, while GLSL gives one bool for all of them.
 * Matrices get a function too, since DXC cannot compare them for SPIR-V.
 *
 * <pre>{@code
 * a.xy == b.xy && hit != last  =>  all(a.xy == b.xy) && !equalHit(hit, last)
 * }</pre>
 */
@Contract(removes = Form.WHOLE_COMPARISON)
public final class ExpandEquality extends Rewriter {
    private final Map<Type, FunctionSymbol> functions = new HashMap<>();

    public ExpandEquality() {
        super(Form.WHOLE_COMPARISON);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (rewritten instanceof Expr.Binary test
                && (test.op() == BinaryOp.ALL_EQUAL || test.op() == BinaryOp.ANY_NOT_EQUAL)) {
            return compare(test.op() == BinaryOp.ALL_EQUAL, test.left(), test.right(), test.origin());
        }
        return rewritten;
    }

    private Expr compare(boolean equal, Expr left, Expr right, Origin origin) {
        BinaryOp op = equal ? BinaryOp.EQUAL : BinaryOp.NOT_EQUAL;
        if (left.type() instanceof Type.Scalar) {
            return Exprs.binary(op, left, right, origin);
        } else if (left.type() instanceof Type.Vector) {
            Expr each = Exprs.binary(op, left, right, origin.derived());
            return PortNodes.intrinsic(equal ? Builtin.ALL_OF : Builtin.ANY, Type.BOOL, origin, each);
        }
        Expr call = new Expr.Call(
                function(left.type(), origin.derived()), List.of(left, right), equal ? origin : origin.derived());
        return equal ? call : new Expr.Unary(UnaryOp.NOT, call, origin);
    }

    private FunctionSymbol function(Type type, Origin origin) {
        FunctionSymbol known = functions.get(type);
        if (known == null) {
            Type plain = type instanceof Type.Array array ? new Type.Array(array.element(), array.length()) : type;
            Variable a = new Variable("a", plain, Variable.Storage.IN_PARAMETER, origin);
            Variable b = new Variable("b", plain, Variable.Storage.IN_PARAMETER, origin);
            String subject = type instanceof StructType struct
                    ? Spellings.capitalised(struct.name())
                    : type instanceof Type.Array ? "Arrays" : "Matrices";
            known = new FunctionSymbol("equal" + subject, Type.BOOL, List.of(a, b), null, origin);
            List<Stmt> body = body(Exprs.ref(a, origin), Exprs.ref(b, origin), origin);
            functions.put(type, known);
            emit(new Decl.Function(List.of(), known, new Stmt.Block(body, origin), origin));
        }
        return known;
    }

    private List<Stmt> body(Expr a, Expr b, Origin origin) {
        if (a.type() instanceof Type.Array array) {
            Variable counter = Variable.temporary("i", Type.INT, origin);
            Expr i = Exprs.ref(counter, origin);
            Expr differs = compare(false, new Expr.Index(a, i, origin), new Expr.Index(b, i, origin), origin);
            Stmt test =
                    new Stmt.If(List.of(), differs, new Stmt.Return(Exprs.bool(false, origin), origin), null, origin);
            return List.of(
                    PortNodes.countingLoop(counter, PortNodes.length(array, origin), List.of(test), origin),
                    new Stmt.Return(Exprs.bool(true, origin), origin));
        }
        boolean struct = a.type() instanceof StructType;
        int count = struct ? ((StructType) a.type()).fields().size() : ((Type.Matrix) a.type()).vectors();
        Expr all = null;
        for (int i = 0; i < count; i++) {
            Expr one = struct
                    ? compare(true, Exprs.member(a, i), Exprs.member(b, i), origin)
                    : compare(true, Exprs.index(a, i), Exprs.index(b, i), origin);
            all = all == null ? one : Exprs.binary(BinaryOp.AND, all, one, origin);
        }
        return List.of(new Stmt.Return(all == null ? Exprs.bool(true, origin) : all, origin));
    }
}
