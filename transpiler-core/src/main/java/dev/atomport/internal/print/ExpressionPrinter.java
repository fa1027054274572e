package dev.atomport.internal.print;

import dev.atomport.Language;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints expressions, with the source's parentheses and line breaks, and whatever more parentheses they need. */
final class ExpressionPrinter {
    private static final int ANY = 0;
    private static final int ASSIGNMENT = 1;
    private static final int CONDITIONAL = 2;
    private static final int PREFIX = 14;
    private static final int POSTFIX = 15;
    private static final int[] NO_MARKS = {};

    private final PrintState state;
    private final Output out;
    /** The exact origin of the node being printed, which a part of it that shares the origin must not print again. */
    private @Nullable Origin enclosing;
    /** The target of the latest assignment. A macro's argument for that is a place, and needs no parentheses. */
    private @Nullable Expr assigned;

    ExpressionPrinter(PrintState state, Output out) {
        this.state = state;
        this.out = out;
    }

    /** An expression that stands alone, as a statement's or a condition does. */
    void whole(Expr expr) {
        print(expr, ANY, true);
    }

    /** An expression where a comma would end it. */
    void value(Expr expr) {
        print(expr, ASSIGNMENT, true);
    }

    void list(List<Expr> values, boolean asWritten) {
        for (int i = 0; i < values.size(); i++) {
            state.text(i == 0 ? "" : ", ");
            Token first = values.get(i).origin().outermost().first();
            if (i > 0
                    && first.index() > 0
                    && !first.leading().isEmpty()
                    && state.trivia.hasRest(Origin.of(state.token(first.index() - 1)))) {
                // A statement has taken this value's line break, but the comment that trails the comma needs it.
                state.unplace(Origin.of(first));
            }
            print(values.get(i), ASSIGNMENT, asWritten);
        }
    }

    /** {@code asWritten} says that the node's parent is the source's, so that needless parentheses are the author's. */
    @SuppressWarnings("ReferenceEquality") // an origin is passed on, never rebuilt
    private void print(Expr node, int lowest, boolean asWritten) {
        Expr expr = node;
        Origin origin = node.origin();
        if (lowest <= POSTFIX && isPlainWord(node, origin)) {
            if (origin != enclosing) {
                state.approach(origin.first());
            }
            bare(node, origin);
            return;
        }
        Origin own = origin;
        while (isSilent(expr)) {
            expr = Trees.operands(expr).get(0);
            own = expr.origin();
            origin = origin.exact() ? origin : own;
        }
        Origin outer = enclosing;
        Expr converted = origin.exact() ? null : convertedInCall(expr);
        if (converted != null) {
            // The conversion takes the argument's place, within any parentheses that the macro has round it.
            origin = converted.origin();
            expr = Trees.withOperands(
                    expr, List.of(Trees.withOrigin(converted, Origin.of(origin.first(), origin.last()))));
        }
        boolean exact = origin.exact() && origin != outer;
        enclosing = exact ? origin : outer;
        if (origin != outer) {
            state.approach(origin.outermost().first());
        }
        List<Origin> layers = exact && origin.parentheses() != null ? parentheses(origin, expr, asWritten) : List.of();
        int[] marks = layers.isEmpty() ? NO_MARKS : new int[layers.size()];
        for (int i = 0; i < marks.length; i++) {
            marks[i] = state.begin(layers.get(i));
            state.open("(");
        }
        boolean inMacro = exact && layers.isEmpty() && origin.first().expansion() != null;
        boolean guardsBody = inMacro
                && converted == null
                && precedence(expr) < POSTFIX
                && !(expr instanceof Expr.Assign)
                && state.macroOperands.isPrimaryBody(origin);
        boolean needed = (layers.isEmpty() && !guardsBody && precedence(expr) < lowest)
                || (inMacro
                        && lowest > ASSIGNMENT
                        && node != assigned
                        && !Types.isHandle(expr.type())
                        && state.macroOperands.isDelimitedArgument(origin, outer));
        if (needed) {
            state.open("(");
        }
        if (!layers.isEmpty()) {
            state.approach(origin.first());
        }
        int mark = converted != null ? state.macros.beginConversion(origin) : exact ? state.begin(origin) : 0;
        int inner = origin != own && own.exact() ? state.begin(own) : 0;
        if (guardsBody) {
            state.open("(");
        }
        bare(expr, exact && converted == null ? origin : origin.derived());
        if (guardsBody) {
            state.close(")");
        }
        state.macros.end(inner);
        state.macros.end(mark);
        if (needed) {
            state.close(")");
        }
        for (int i = marks.length - 1; i >= 0; i--) {
            state.approach(layers.get(i).last());
            state.close(")");
            state.macros.end(marks[i]);
        }
        enclosing = outer;
    }

    /** Whether it is a variable or a literal that has nothing to do with parentheses or macros, as half of all nodes are. */
    private boolean isPlainWord(Expr node, Origin origin) {
        return (node instanceof Expr.Ref || node instanceof Expr.Literal)
                && origin.parentheses() == null
                && !state.macros.concerns(origin.first());
    }

    /** The operand of a conversion that the port adds, if it is an argument that its macro's calls are to convert. */
    private @Nullable Expr convertedInCall(Expr expr) {
        if (!(expr instanceof Expr.Convert added) || !state.hasMacros()) {
            return null;
        }
        Expr operand = added.operand();
        while (isSilent(operand) && !operand.origin().exact()) {
            operand = Trees.operands(operand).get(0);
        }
        return operand.origin().exact() && state.macroOperands.isConvertedInCall(operand.origin()) ? operand : null;
    }

    private static boolean isSilent(Expr expr) {
        return (expr instanceof Expr.Convert convert && !convert.written()) || expr instanceof Expr.Contents;
    }

    /** The written parentheses that still serve, outermost first. Those of a kept macro always do. */
    private List<Origin> parentheses(Origin origin, Expr expr, boolean asWritten) {
        List<Origin> layers = new ArrayList<>();
        boolean becameCall = precedence(expr) == POSTFIX
                && (expr instanceof Expr.Spelled
                        || expr instanceof Expr.Convert
                        || expr instanceof Expr.Construct
                        || expr instanceof Expr.Call);
        for (Origin layer = origin.parentheses(); layer != null; layer = layer.parentheses()) {
            Expansion expansion = layer.first().expansion();
            boolean ofMacro = expansion != null && !expansion.isArgument();
            boolean redundant = becameCall || !asWritten || (ofMacro && precedence(expr) == POSTFIX);
            if (!redundant || (expansion != null && ofMacro && state.macros.isKept(expansion.macro()))) {
                layers.add(0, layer);
            }
        }
        return layers;
    }

    private int precedence(Expr expr) {
        if (expr instanceof Expr.Ref || expr instanceof Expr.Literal) {
            return POSTFIX;
        } else if (expr instanceof Expr.Binary binary) {
            return binary.op().precedence();
        } else if (expr instanceof Expr.Assign) {
            return ASSIGNMENT;
        } else if (expr instanceof Expr.Ternary) {
            return CONDITIONAL;
        } else if (expr instanceof Expr.Unary unary) {
            return unary.op().isPostfix() ? POSTFIX : PREFIX;
        }
        return expr instanceof Expr.Convert convert && state.dialect.castsByPrefix(convert) ? PREFIX : POSTFIX;
    }

    private void bare(Expr expr, Origin origin) {
        if (expr instanceof Expr.Ref ref) {
            state.text(state.names.of(ref.variable()));
        } else if (expr instanceof Expr.Literal literal) {
            state.text(Literals.spell(literal, state.dialect));
        } else if (expr instanceof Expr.NamedConstant named) {
            state.text(named.constant().spelling(state.dialect.language()));
        } else if (expr instanceof Expr.Binary binary) {
            binary(binary, origin.exact());
        } else if (expr instanceof Expr.Assign assign) {
            assigned = assign.target();
            print(assign.target(), PREFIX, true);
            operator(assign.op() == null ? "=" : assign.op().symbol() + "=", assign.target(), origin.exact());
            print(assign.value(), ASSIGNMENT, true);
        } else if (expr instanceof Expr.Index index && Pointers.isMemory(index.base())) {
            pointee(index);
        } else if (expr instanceof Expr.Index index) {
            print(index.base(), POSTFIX, true);
            subscript(index.index(), origin);
        } else if (expr instanceof Expr.Texel texel) {
            print(texel.image(), POSTFIX, true);
            if (texel.sample() != null) {
                state.text(".sample");
                subscript(texel.sample(), origin);
            }
            subscript(texel.coordinate(), origin);
        } else if (expr instanceof Expr.Member member) {
            member(member, origin);
        } else if (expr instanceof Expr.Swizzle swizzle) {
            boolean number = Exprs.unconverted(swizzle.base()) instanceof Expr.Literal;
            print(swizzle.base(), number ? POSTFIX + 1 : POSTFIX, true);
            state.text(".");
            state.word(swizzle.letters(), lastWord(origin));
        } else if (expr instanceof Expr.Unary unary) {
            unary(unary);
        } else if (expr instanceof Expr.Ternary choice) {
            print(choice.condition(), CONDITIONAL + 1, true);
            operator("?", choice.condition(), origin.exact());
            print(choice.whenTrue(), CONDITIONAL, true);
            operator(":", choice.whenTrue(), origin.exact());
            print(choice.whenFalse(), CONDITIONAL, true);
        } else if (expr instanceof Expr.SystemRef system) {
            state.dialect.systemValue(system, out);
        } else {
            callLike(expr, origin);
        }
    }

    /** In GLSL a pointer stands for its block. In HLSL the memory is a type of pointer, which is made from the address. */
    private void pointee(Expr.Index element) {
        if (state.dialect.language() == Language.GLSL) {
            print(element.index(), POSTFIX, true);
        } else {
            print(element.base(), POSTFIX, true);
            state.text("(");
            print(element.index(), ASSIGNMENT, false);
            state.text(").Get()");
        }
    }

    private void subscript(Expr index, Origin origin) {
        state.open("[");
        print(index, ASSIGNMENT, origin.exact());
        state.close("]");
    }

    private void callLike(Expr expr, Origin origin) {
        if (expr instanceof Expr.Call call) {
            state.word(state.names.of(call.function()), callee(origin));
            arguments(call.arguments(), origin);
        } else if (expr instanceof Expr.Spelled call) {
            spelled(call, origin);
        } else if (expr instanceof Expr.Convert convert && state.dialect.castsByPrefix(convert)) {
            state.text("(");
            typeName(convert.type(), origin);
            state.text(")");
            print(convert.operand(), PREFIX, origin.exact() && origin.first().is("("));
        } else if (expr instanceof Expr.Convert convert) {
            typeName(convert.type(), origin);
            state.open("(");
            print(
                    convert.operand(),
                    ASSIGNMENT,
                    origin.exact() && !origin.first().is("("));
            state.close(")");
        } else if (expr instanceof Expr.Construct construct && construct.braces()) {
            state.text("{ ");
            list(construct.parts(), origin.exact());
            state.buffer.space();
            approachClosing(origin);
            state.text("}");
        } else if (expr instanceof Expr.Construct construct) {
            typeName(construct.type(), origin);
            arguments(construct.parts(), origin);
        } else {
            throw new IllegalStateException(expr.getClass().getSimpleName() + " was not lowered, at " + expr.origin());
        }
    }

    private void spelled(Expr.Spelled call, Origin origin) {
        if (call.receiver() != null) {
            print(call.receiver(), POSTFIX, true);
            state.text(".");
        }
        state.word(
                call.name(), call.receiver() == null && call.arguments() != null ? callee(origin) : origin.derived());
        if (call.typeArgument() != null) {
            state.text("<");
            out.type(call.typeArgument());
            state.text(">");
        }
        if (call.arguments() != null) {
            arguments(call.arguments(), origin);
        }
    }

    private void arguments(List<Expr> arguments, Origin origin) {
        if (arguments.isEmpty()) {
            state.text("(");
            approachClosing(origin);
            state.text(")");
            return;
        }
        state.open("(");
        list(arguments, origin.exact() && callee(origin).exact());
        approachClosing(origin);
        state.close(")");
    }

    private void approachClosing(Origin origin) {
        if (origin.exact() && (origin.last().is(")") || origin.last().is("}"))) {
            state.approach(origin.last());
        }
    }

    /** The name that a call began with in the source, or a derived origin if it was written otherwise. */
    private Origin callee(Origin origin) {
        Token first = origin.first();
        boolean named = origin.exact()
                && first.kind() == TokenKind.IDENTIFIER
                && state.token(first.index() + 1).is("(");
        return named ? Origin.of(first) : origin.derived();
    }

    private static Origin lastWord(Origin origin) {
        return origin.exact() && origin.last().index() > origin.first().index()
                ? Origin.of(origin.last())
                : origin.derived();
    }

    private void typeName(Type type, Origin origin) {
        boolean cast = origin.exact()
                && origin.first().is("(")
                && state.token(origin.first().index() + 2).is(")");
        Origin name = cast ? Origin.of(state.token(origin.first().index() + 1)) : callee(origin);
        int marks = name.exact() ? state.begin(name) : 0;
        out.type(type);
        state.macros.end(marks);
    }

    private void member(Expr.Member member, Origin origin) {
        if (!(member.base() instanceof Expr.Contents contents
                && contents.bufferType().anonymous())) {
            print(member.base(), POSTFIX, true);
            state.text(".");
        }
        state.word(state.names.of((StructType) member.base().type(), member.index()), lastWord(origin));
    }

    private void unary(Expr.Unary unary) {
        String symbol = unary.op().symbol();
        if (unary.op().isPostfix()) {
            print(unary.operand(), POSTFIX, true);
            state.text(symbol);
            return;
        }
        state.text(symbol);
        boolean fuses = Exprs.unconverted(unary.operand()) instanceof Expr.Unary inner
                && !inner.op().isPostfix()
                && "+-".contains(symbol)
                && inner.op().symbol().startsWith(symbol);
        print(unary.operand(), fuses ? POSTFIX : PREFIX, true);
    }

    private void binary(Expr.Binary binary, boolean exact) {
        BinaryOp op = binary.op();
        print(binary.left(), operandPrecedence(op, binary.left(), op.precedence(), exact), true);
        if (op == BinaryOp.COMMA) {
            state.text(", ");
        } else {
            operator(op.symbol(), binary.left(), exact);
        }
        print(binary.right(), operandPrecedence(op, binary.right(), op.precedence() + 1, exact), true);
    }

    /** Where a lowering mixes arithmetic with shifts or bits, parentheses spare the reader C's precedence table. */
    private static int operandPrecedence(BinaryOp op, Expr operand, int lowest, boolean written) {
        boolean bitwise = op.isShift() || op == BinaryOp.BIT_AND || op == BinaryOp.BIT_OR || op == BinaryOp.BIT_XOR;
        boolean mixed = bitwise && Exprs.unconverted(operand) instanceof Expr.Binary inner && inner.op() != op;
        return mixed && !(written && Exprs.unconverted(operand).origin().exact()) ? PREFIX : lowest;
    }

    private void operator(String symbol, Expr left, boolean exact) {
        Token written = state.token(left.origin().outermost().last().index() + 1);
        state.buffer.space();
        if (exact && written.is(symbol)) {
            state.approach(written);
            state.word(symbol, Origin.of(written));
        } else {
            state.text(symbol);
        }
        state.buffer.space();
    }
}
