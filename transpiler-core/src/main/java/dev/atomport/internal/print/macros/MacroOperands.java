package dev.atomport.internal.print.macros;

import dev.atomport.internal.print.SourceTokens;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import org.jspecify.annotations.Nullable;

/**
 * Says where an expression in a kept macro is printed otherwise than it would be outside one. A call that has become an operator
 * needs parentheses, though no use may need them today, or tomorrow's use would bind wrongly. The answers rest on the plan
 * alone, so that the printing without macros has the same tokens.
 *
 * <pre>{@code #define INVERSE(x) rcp(x)   ->   #define INVERSE(x) (1.0 / (x))}</pre>
 */
public final class MacroOperands {
    private final MacroPlan plan;
    private final SourceTokens tokens;

    public MacroOperands(MacroPlan plan, SourceTokens tokens) {
        this.plan = plan;
        this.tokens = tokens;
    }

    /** Whether a node is all of a macro's body, and has no operator outside brackets there. */
    public boolean isPrimaryBody(Origin node) {
        Expansion innermost = null;
        for (Expansion expansion : plan.startingAt(node.first().index())) {
            innermost = isKeptAt(expansion, node) ? expansion : innermost;
        }
        if (innermost == null || innermost.isArgument() || node.first().is("(")) {
            return false;
        }
        int depth = 0;
        for (int i = innermost.first(); i < innermost.end(); i++) {
            Token token = tokens.get(i);
            int step = token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
            if (depth == 0 && step == 0 && token.kind() == TokenKind.PUNCTUATOR && !token.is(".")) {
                return false;
            }
            depth += step;
        }
        return true;
    }

    /** Whether a node is an argument that stands between the commas or brackets of its macro's body. */
    public boolean isDelimitedArgument(Origin node, @Nullable Origin enclosing) {
        if (enclosing != null
                && enclosing.first().index() == node.first().index()
                && enclosing.last().index() == node.last().index()) {
            return false; // a conversion in the call stands in its place
        }
        Token before = tokens.get(node.first().index() - 1);
        Token after = tokens.get(node.last().index() + 1);
        if (!(before.is("(") || before.is("[") || before.is(","))
                || !(after.is(")") || after.is("]") || after.is(","))) {
            return false;
        }
        for (Expansion expansion : plan.startingAt(node.first().index())) {
            Expansion call = expansion.isArgument() && isKeptAt(expansion, node) ? expansion.call() : null;
            if (call != null && call.first() < before.index() && call.end() > after.index()) {
                return true;
            }
        }
        return false;
    }

    /** Whether a node is an argument that its macro's calls are to convert. */
    public boolean isConvertedInCall(Origin node) {
        if (!plan.convertedByCallers.isEmpty()) {
            for (Expansion expansion : plan.startingAt(node.first().index())) {
                if (expansion.isArgument()
                        && isKeptAt(expansion, node)
                        && plan.convertedByCallers.contains(expansion.macro())) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isKeptAt(Expansion expansion, Origin node) {
        return expansion.end() == node.last().index() + 1 && plan.kept.contains(expansion.macro());
    }
}
