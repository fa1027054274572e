package dev.atomport.internal.preprocess;

import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Computes the condition of an {@code #if}, and notes the macros that it depends on. */
final class ConditionEvaluator {
    final Set<String> undefined = new LinkedHashSet<>();
    final List<Macro> consulted = new ArrayList<>();

    private final MacroTable macros;
    private final Span directive;
    private List<Piece> tokens = List.of();
    private int at;
    private int depth;

    private record Value(long bits, boolean unsigned) {
        static Value of(boolean truth) {
            return new Value(truth ? 1 : 0, false);
        }
    }

    ConditionEvaluator(MacroTable macros, Span directive) {
        this.macros = macros;
        this.directive = directive;
    }

    boolean isDefined(String name) {
        Definition definition = macros.find(name);
        if (definition == null) {
            undefined.add(name);
        } else {
            consulted.add(definition.macro);
        }
        return definition != null || name.equals("__LINE__") || name.equals("__FILE__") || macros.isCounter(name);
    }

    boolean evaluate(List<Piece> line) {
        List<Piece> guarded = new ArrayList<>(line);
        for (int i = 0; i + 1 < line.size(); i++) {
            int operand = line.get(i + 1).is("(") ? i + 2 : i + 1;
            if (line.get(i).is("defined") && operand < line.size()) {
                guarded.set(operand, line.get(operand).freeze());
            }
        }
        List<Piece> expanded = Expander.expandAll(guarded, macros, 0);
        for (Piece piece : expanded) {
            if (piece.frame() != null && piece.opens() && piece.frame().parameter < 0) {
                consulted.add(piece.frame().definition.macro);
            }
        }
        tokens = Expander.withoutMarks(expanded);
        Value value = conditional(true);
        if (at < tokens.size()) {
            throw expected("an operator");
        }
        return value.bits() != 0;
    }

    /** What is not {@code live} is parsed, but may divide by zero. */
    private Value conditional(boolean live) {
        descend();
        Value value = binary(1, live);
        if (accept("?")) {
            boolean holds = value.bits() != 0;
            Value whenTrue = conditional(live && holds);
            require(":");
            Value whenFalse = conditional(live && !holds);
            value = holds ? whenTrue : whenFalse;
        }
        depth--;
        return value;
    }

    private Value binary(int lowest, boolean live) {
        Value left = unary(live);
        while (at < tokens.size() && precedence(tokens.get(at).text()) >= lowest) {
            String operator = tokens.get(at++).text();
            boolean decided = operator.equals(left.bits() == 0 ? "&&" : "||");
            left = apply(operator, left, binary(precedence(operator) + 1, live && !decided), live);
        }
        return left;
    }

    private static int precedence(String operator) {
        return switch (operator) {
            case "*", "/", "%" -> 10;
            case "+", "-" -> 9;
            case "<<", ">>" -> 8;
            case "<", "<=", ">", ">=" -> 7;
            case "==", "!=" -> 6;
            case "&" -> 5;
            case "^" -> 4;
            case "|" -> 3;
            case "&&" -> 2;
            case "||" -> 1;
            default -> 0;
        };
    }

    private Value apply(String operator, Value left, Value right, boolean live) {
        long a = left.bits();
        long b = right.bits();
        boolean unsigned = left.unsigned() || right.unsigned();
        int order = unsigned ? Long.compareUnsigned(a, b) : Long.compare(a, b);
        if (b == 0 && (operator.equals("/") || operator.equals("%"))) {
            if (live) {
                throw PreprocessProblem.CONDITION_DIVIDES_BY_ZERO.refuse(Origin.at(directive));
            }
            return right;
        }
        return switch (operator) {
            case "*" -> new Value(a * b, unsigned);
            case "/" -> new Value(unsigned ? Long.divideUnsigned(a, b) : a / b, unsigned);
            case "%" -> new Value(unsigned ? Long.remainderUnsigned(a, b) : a % b, unsigned);
            case "+" -> new Value(a + b, unsigned);
            case "-" -> new Value(a - b, unsigned);
            case "<<" -> new Value(a << b, left.unsigned());
            case ">>" -> new Value(left.unsigned() ? a >>> b : a >> b, left.unsigned());
            case "&" -> new Value(a & b, unsigned);
            case "^" -> new Value(a ^ b, unsigned);
            case "|" -> new Value(a | b, unsigned);
            case "<" -> Value.of(order < 0);
            case "<=" -> Value.of(order <= 0);
            case ">" -> Value.of(order > 0);
            case ">=" -> Value.of(order >= 0);
            case "==" -> Value.of(a == b);
            case "!=" -> Value.of(a != b);
            case "&&" -> Value.of(a != 0 && b != 0);
            default -> Value.of(a != 0 || b != 0);
        };
    }

    private Value unary(boolean live) {
        if (accept("(")) {
            Value value = conditional(live);
            require(")");
            return value;
        } else if (accept("!") || accept("-") || accept("~") || accept("+")) {
            String operator = tokens.get(at - 1).text();
            descend();
            Value operand = unary(live);
            depth--;
            return switch (operator) {
                case "!" -> Value.of(operand.bits() == 0);
                case "-" -> new Value(-operand.bits(), operand.unsigned());
                case "~" -> new Value(~operand.bits(), operand.unsigned());
                default -> operand;
            };
        } else if (accept("defined")) {
            boolean parenthesised = accept("(");
            boolean defined = isDefined(take(TokenKind.IDENTIFIER, "a macro's name"));
            if (parenthesised) {
                require(")");
            }
            return Value.of(defined);
        } else if (at < tokens.size() && tokens.get(at).kind() == TokenKind.NUMBER) {
            return number();
        }
        return identifier(take(TokenKind.IDENTIFIER, "a value"));
    }

    private Value identifier(String name) {
        if (name.startsWith("__has_") && accept("(")) {
            // Clang's feature tests: none of its extensions is offered.
            while (at < tokens.size() && !tokens.get(at).is(")")) {
                at++;
            }
            require(")");
        } else if (!name.equals("true") && !name.equals("false")) {
            undefined.add(name);
        }
        return Value.of(name.equals("true") && macros.conditionsKnowTrue());
    }

    private Value number() {
        String text = tokens.get(at).text().toLowerCase(Locale.ROOT);
        int end = text.length();
        while (text.charAt(end - 1) == 'u' || text.charAt(end - 1) == 'l') {
            end--;
        }
        int radix = text.startsWith("0x") ? 16 : text.startsWith("0b") ? 2 : text.startsWith("0") ? 8 : 10;
        try {
            long bits = Long.parseUnsignedLong(text.substring(radix == 16 || radix == 2 ? 2 : 0, end), radix);
            at++;
            return new Value(bits, bits < 0 || text.indexOf('u') >= 0);
        } catch (NumberFormatException e) {
            throw expected("an integer");
        }
    }

    private void descend() {
        if (++depth > Limits.NESTING) {
            throw PreprocessProblem.SOURCE_TOO_LARGE.refuse(Origin.at(directive), "this nesting", Limits.NESTING);
        }
    }

    private String take(TokenKind kind, String description) {
        if (at == tokens.size() || tokens.get(at).kind() != kind) {
            throw expected(description);
        }
        return tokens.get(at++).text();
    }

    private boolean accept(String spelling) {
        boolean found = at < tokens.size() && tokens.get(at).is(spelling);
        at += found ? 1 : 0;
        return found;
    }

    private void require(String spelling) {
        if (!accept(spelling)) {
            throw expected("'" + spelling + "'");
        }
    }

    private Refusal expected(String what) {
        String found = at < tokens.size() ? " before '" + tokens.get(at).text() + "'" : "";
        return PreprocessProblem.MALFORMED_CONDITION.refuse(Origin.at(directive), what + found);
    }
}
