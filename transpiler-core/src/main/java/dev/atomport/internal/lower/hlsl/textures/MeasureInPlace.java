package dev.atomport.internal.lower.hlsl.textures;

import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a size is only asked for to be put in a local, {@code GetDimensions} writes that local instead of a temporary.
 *
 * <pre>{@code
 * ivec2 size = imageSize(target);  =>  int2 size; target.GetDimensions(size.x, size.y);
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class MeasureInPlace extends Rewriter {

    public MeasureInPlace() {
        super(Form.SEQUENCE);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Declare declare && declare.initialiser() != null) {
            Expr.Sequence query = query(declare.initialiser(), declare.variable());
            if (query != null) {
                Variable size = remember(declare.variable(), declare.variable().mutable());
                List<Stmt> statements = writing(query, size);
                statements.add(0, new Stmt.Declare(size, null, declare.origin().derived()));
                return new Stmt.Group(statements, declare.origin());
            }
        } else if (stmt instanceof Stmt.Evaluate evaluate
                && evaluate.expression() instanceof Expr.Assign assign
                && assign.op() == null
                && assign.target() instanceof Expr.Ref target) {
            Expr.Sequence query = query(assign.value(), target.variable());
            if (query != null) {
                return new Stmt.Group(writing(query, variable(target.variable())), evaluate.origin());
            }
        }
        return super.statement(stmt);
    }

    /** The query whose first temporary is all that a value is, if that is a whole number of the local's shape. */
    private static Expr.@Nullable Sequence query(Expr value, Variable local) {
        if (local.storage().isGlobal()
                || !isWordsLike(local.type(), local.type())
                || !(bytes(bare(value, local.type())) instanceof Expr.Sequence sequence)
                || sequence.value() == null) {
            return null;
        }
        List<Stmt> statements = sequence.statements();
        boolean measures = statements.size() > 1
                && statements.get(statements.size() - 1) instanceof Stmt.Evaluate last
                && last.expression() instanceof Expr.Spelled call
                && call.name().equals("GetDimensions")
                && (Types.kind(local.type()) == ScalarKind.UINT || takesInts(call));
        return measures
                        && bare(sequence.value(), local.type()) instanceof Expr.Ref result
                        && isWordsLike(result.type(), local.type())
                        && statements.get(0) instanceof Stmt.Declare first
                        && first.variable().equals(result.variable())
                ? sequence
                : null;
    }

    /** A raw buffer is whole words, so four times its count of them is its size in bytes; anything else is left as it is. */
    private static Expr bytes(Expr value) {
        return value instanceof Expr.Binary product
                        && isByWord(product, BinaryOp.MULTIPLY)
                        && bare(product.left(), Type.UINT) instanceof Expr.Sequence query
                        && query.value() != null
                        && bare(query.value(), Type.UINT) instanceof Expr.Binary words
                        && isByWord(words, BinaryOp.DIVIDE)
                        && words.left() instanceof Expr.Ref
                        && !query.holds(Form.TEXTURE)
                ? new Expr.Sequence(query.statements(), words.left(), query.origin())
                : value;
    }

    private static boolean isByWord(Expr.Binary binary, BinaryOp op) {
        return binary.op() == op
                && Exprs.unconverted(binary.right()) instanceof Expr.Literal literal
                && literal.value() == Integer.BYTES
                && !literal.origin().isWholeMacro();
    }

    /** A buffer's method writes only {@code uint}s. */
    private static boolean takesInts(Expr.Spelled call) {
        return call.receiver() != null
                && call.receiver().type() instanceof TextureType texture
                && texture.dimension() != TextureType.Dimension.BUFFER;
    }

    private static Expr bare(Expr expr, Type shape) {
        return expr instanceof Expr.Convert convert
                        && isWordsLike(convert.type(), shape)
                        && !expr.origin().isWholeMacro()
                ? bare(convert.operand(), shape)
                : expr;
    }

    private static boolean isWordsLike(Type type, Type shape) {
        return shape instanceof Type.Numeric numeric
                && (numeric.kind() == ScalarKind.INT || numeric.kind() == ScalarKind.UINT)
                && (type.equals(numeric.withKind(ScalarKind.INT)) || type.equals(numeric.withKind(ScalarKind.UINT)));
    }

    private List<Stmt> writing(Expr.Sequence query, Variable size) {
        remember(((Stmt.Declare) query.statements().get(0)).variable(), size);
        return new ArrayList<>(
                statements(query.statements().subList(1, query.statements().size())));
    }
}
