package dev.atomport.internal.parse;

import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.syntax.ExprSyntax;
import java.util.ArrayDeque;
import java.util.Deque;

/** Folds operands and infix operators, which the grammar matches as one flat run, by precedence. */
final class OperatorChain {
    private static final int ASSIGNMENT = 1;

    /** {@code ? whenTrue :}, as an infix operator. */
    record Choice(ExprSyntax whenTrue) {}

    private final Deque<ExprSyntax> operands = new ArrayDeque<>(4);
    private final Deque<Object> operators = new ArrayDeque<>(4);

    private OperatorChain() {}

    static ExprSyntax fold(Parts parts) {
        if (parts.remaining() / 2 > Limits.CHAIN_LENGTH) {
            throw ParseProblem.CHAIN_TOO_LONG.refuse(Origin.of(parts.first()), Limits.CHAIN_LENGTH);
        }
        ExprSyntax first = parts.take(ExprSyntax.class);
        if (parts.remaining() == 2) {
            return join(first, parts.take(Object.class), parts.take(ExprSyntax.class));
        }
        OperatorChain chain = new OperatorChain();
        chain.operands.push(first);
        while (parts.remaining() > 0) {
            Object operator = parts.take(Object.class);
            int precedence = precedence(operator);
            chain.reduceFrom(precedence == ASSIGNMENT ? precedence + 1 : precedence);
            chain.operators.push(operator);
            chain.operands.push(parts.take(ExprSyntax.class));
        }
        chain.reduceFrom(0);
        return chain.operands.pop();
    }

    private void reduceFrom(int lowest) {
        while (!operators.isEmpty() && precedence(operators.element()) >= lowest) {
            Object operator = operators.pop();
            ExprSyntax right = operands.pop();
            operands.push(join(operands.pop(), operator, right));
        }
    }

    private static ExprSyntax join(ExprSyntax left, Object operator, ExprSyntax right) {
        Origin origin = left.origin().through(right.origin());
        return operator instanceof Choice choice
                ? new ExprSyntax.Ternary(left, choice.whenTrue(), right, origin)
                : new ExprSyntax.Binary((Token) operator, left, right, origin);
    }

    /** Assignments and the conditional operator share a level, and group from the right. */
    private static int precedence(Object operator) {
        return switch (operator instanceof Token token ? token.text() : "?") {
            case "*", "/", "%" -> 12;
            case "+", "-" -> 11;
            case "<<", ">>" -> 10;
            case "<", "<=", ">", ">=" -> 9;
            case "==", "!=" -> 8;
            case "&" -> 7;
            case "^" -> 6;
            case "|" -> 5;
            case "&&" -> 4;
            case "^^" -> 3;
            case "||" -> 2;
            case "," -> 0;
            default -> ASSIGNMENT;
        };
    }
}
