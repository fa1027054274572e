package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.constants.Arithmetic;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts conversions in the form that a person would write. Cutting a vector is a swizzle, truth is a comparison with zero,
 * a converted literal is respelled, and a constructor converts its own arguments.
 *
 * <pre>{@code if (n) v2 = v3 * 4;   ->   if (n != 0) v2 = (v3 * 4.0).xy;}</pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA},
        rejects = Form.SEQUENCE,
        adds = Form.INEXACT_TYPE)
public final class SimplifyConversions extends Rewriter {
    private final List<Token> tokens;

    public SimplifyConversions(Shader shader) {
        super(Form.CONVERSION, Form.CONSTRUCTION, Form.SWIZZLE, Form.UNUSUAL_WIDTH);
        tokens = shader.text().tokens();
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Convert convert) {
            return convert(convert);
        } else if (expr instanceof Expr.Construct construct && construct.type() instanceof Type.Numeric) {
            List<Expr> parts = new ArrayList<>();
            for (Expr part : construct.parts()) {
                Expr own =
                        expression(onlyChangesKind(part) ? Trees.operands(part).get(0) : part);
                boolean added = !expr.origin().exact()
                        && expr.type() instanceof Type.Vector
                        && !own.origin().isWholeMacro();
                boolean merges = added
                        && own instanceof Expr.Construct
                        && own.type() instanceof Type.Vector inner
                        && inner.kind() == Types.kind(expr.type());
                parts.addAll(merges ? Trees.operands(own) : List.of(own));
            }
            return new Expr.Construct(construct.type(), parts, false, expr.origin());
        } else if (expr instanceof Expr.Swizzle swizzle && swizzle.base().type() instanceof Type.Scalar) {
            Expr scalar = expression(swizzle.base());
            return swizzle.type() instanceof Type.Scalar
                    ? scalar
                    : new Expr.Convert(swizzle.type(), scalar, true, expr.origin());
        } else if (expr instanceof Expr.Swizzle swizzle) {
            Expr base = expression(swizzle.base());
            return Trees.withOperands(
                    swizzle, List.of(isAddedCut(base) ? Trees.operands(base).get(0) : base));
        } else if (expr instanceof Expr.Index index && index.base().type() instanceof Type.Scalar) {
            return GlslExprs.after(expression(index.index()), expression(index.base()));
        } else if (expr instanceof Expr.Index index && !Pointers.isMemory(index.base())) {
            Expr position = onlyChangesKind(index.index())
                            && isWord(Trees.operands(index.index()).get(0).type())
                    ? Trees.operands(index.index()).get(0)
                    : index.index();
            return new Expr.Index(
                    expression(index.base()),
                    expression(isWord(position.type()) ? position : Exprs.convert(position, Type.INT)),
                    expr.origin());
        } else if (expr instanceof Expr.Unary not && not.op() == UnaryOp.NOT && isTruthOfScalar(not.operand())) {
            Expr number = Trees.operands(not.operand()).get(0);
            return Exprs.binary(
                    BinaryOp.EQUAL,
                    expression(number),
                    Exprs.number(Types.kind(number.type()), 0, expr.origin()),
                    expr.origin());
        }
        return super.expression(expr);
    }

    /** Whether the port takes a vector's leading components, which it need not do under the source's own swizzle. */
    private static boolean isAddedCut(Expr expr) {
        return expr instanceof Expr.Swizzle cut
                && "xyzw".startsWith(cut.letters())
                && !cut.origin().last().is(cut.letters())
                && !cut.origin().isWholeMacro();
    }

    private static boolean onlyChangesKind(Expr expr) {
        return expr instanceof Expr.Convert convert
                && !convert.written()
                && convert.operand().type() instanceof Type.Numeric from
                && from.withKind(Types.kind(convert.type())).equals(convert.type());
    }

    private static boolean isWord(Type type) {
        return type.equals(Type.INT) || type.equals(Type.UINT);
    }

    private static boolean isTruthOfScalar(Expr expr) {
        return onlyChangesKind(expr)
                && expr.type().equals(Type.BOOL)
                && !Trees.operands(expr).get(0).type().equals(Type.BOOL);
    }

    private Expr convert(Expr.Convert convert) {
        Expr source = convert.operand();
        if (!(convert.type() instanceof Type.Numeric to) || !(source.type() instanceof Type.Numeric from)) {
            return expression(source);
        } else if (isNeedlessStep(source, to.kind())) {
            return convert(new Expr.Convert(to, Trees.operands(source).get(0), convert.written(), convert.origin()));
        }
        Origin derived = convert.origin().derived();
        if (from instanceof Type.Scalar && !(to instanceof Type.Scalar)) {
            return new Expr.Convert(
                    to, expression(GlslExprs.toKind(source, to.kind())), convert.written(), convert.origin());
        } else if (from instanceof Type.Vector && from.components() > to.components()) {
            Expr cut = Exprs.convert(GlslExprs.components(source, 0, to.components()), to);
            return GlslExprs.standIn(expression(cut), convert);
        } else if (from.equals(to) && !castsByMacro(convert)) {
            return expression(source);
        }
        Expr literal = castsByMacro(convert) && !isInSameMacro(source, convert) ? null : respelled(source, to, derived);
        if (literal != null) {
            return Trees.withOrigin(literal, convert.written() ? convert.origin() : source.origin());
        } else if (isTruthOfScalar(convert)) {
            return Exprs.binary(
                    BinaryOp.NOT_EQUAL, expression(source), Exprs.number(from.kind(), 0, derived), convert.origin());
        } else if (!convert.written()
                && source instanceof Expr.Construct construct
                && !source.origin().isWholeMacro()
                && hasOnlyIntegers(construct, to.kind())) {
            return expression(new Expr.Construct(to, construct.parts(), false, source.origin()));
        }
        return new Expr.Convert(to, expression(source), convert.written(), convert.origin());
    }

    /** Whether a cast or its type is a macro's, so that it stays: another use or definition may need it. */
    private boolean castsByMacro(Expr.Convert cast) {
        Token first = cast.origin().first();
        return cast.written()
                && (first.expansion() != null
                        || (first.is("(") && tokens.get(first.index() + 1).expansion() != null));
    }

    private static boolean isInSameMacro(Expr operand, Expr cast) {
        Expansion macro = cast.origin().first().expansion();
        return macro != null && macro.equals(operand.origin().first().expansion());
    }

    /** Whether an operand is itself an unwritten conversion that changes nothing about the value that is wanted. */
    private static boolean isNeedlessStep(Expr operand, ScalarKind wanted) {
        if (!onlyChangesKind(operand)) {
            return false;
        }
        Expr inner = Trees.operands(operand).get(0);
        ScalarKind first = Types.kind(inner.type());
        ScalarKind second = Types.kind(operand.type());
        return first == ScalarKind.BOOL
                || (first.isInteger() && second.isInteger() && wanted.isInteger() && second.bits() >= wanted.bits())
                || (first == wanted
                        && second.isSignedInteger()
                        && inner instanceof Expr.Spelled call
                        && call.name().equals("sign"));
    }

    /** Whether a constructor of integers gives the same bits as one of another kind. */
    private static boolean hasOnlyIntegers(Expr.Construct construct, ScalarKind wanted) {
        ScalarKind own = Types.kind(construct.type());
        boolean same = own.isInteger() && wanted.isInteger() && own.bits() == wanted.bits();
        for (Expr part : construct.parts()) {
            same &= Exprs.unconverted(part).type() instanceof Type.Numeric numeric
                    && numeric.kind().isInteger();
        }
        return same;
    }

    /** A literal, or its negation, as one of another type; or null if it would not read the same. */
    private static @Nullable Expr respelled(Expr source, Type.Numeric to, Origin cause) {
        if (!(to instanceof Type.Scalar type)
                || (source.origin().exact() && source.origin().isWholeMacro())) {
            return null;
        }
        ScalarKind kind = type.kind();
        if (source instanceof Expr.Unary negation && negation.op() == UnaryOp.NEGATE) {
            boolean signed = !Types.kind(source.type()).isUnsignedInteger();
            Expr magnitude = respelled(negation.operand(), to, cause);
            if (!signed || !(magnitude instanceof Expr.Literal literal) || literal.value() == 0) {
                return null;
            }
            return kind.isFloating() || kind.isSignedInteger()
                    ? new Expr.Unary(
                            UnaryOp.NEGATE,
                            Trees.withOrigin(magnitude, negation.operand().origin()),
                            cause)
                    : null;
        }
        if (!(source instanceof Expr.Literal literal)) {
            return null;
        }
        ScalarKind from = literal.type().kind();
        long value = Arithmetic.convert(from, kind, literal.value());
        if (kind == ScalarKind.BOOL || from == ScalarKind.BOOL) {
            return new Expr.Literal(type, value, null, cause);
        } else if (from.isFloating() && kind.isInteger()) {
            boolean whole = kind.decode(value) == from.decode(literal.value());
            return whole || value == Arithmetic.convert(from, kind, from.encode(Double.MAX_VALUE))
                    ? new Expr.Literal(type, value, null, cause)
                    : null;
        } else if (kind.isInteger()) {
            return value == literal.value() && value >= 0
                    ? new Expr.Literal(type, value, literal.spelling(), cause)
                    : null;
        }
        String digits = literal.spelling() == null ? null : decimalDigits(literal.spelling(), from);
        boolean same =
                literal.spelling() == null || (digits != null && kind.encode(Double.parseDouble(digits)) == value);
        return same && Double.isFinite(kind.decode(value)) ? new Expr.Literal(type, value, digits, cause) : null;
    }

    /** A decimal literal as a floating-point one without a suffix; null for one in another base. */
    private static @Nullable String decimalDigits(String spelling, ScalarKind kind) {
        int end = spelling.length();
        while (Character.isLetter(spelling.charAt(end - 1))) {
            end--;
        }
        String digits = spelling.substring(0, end);
        boolean otherBase = spelling.length() > 1
                && (Character.toLowerCase(spelling.charAt(1)) == 'x'
                        || (kind.isInteger() && end > 1 && spelling.startsWith("0")));
        if (otherBase || digits.contains("#")) {
            return null;
        }
        return kind.isFloating() ? digits : digits + ".0";
    }
}
