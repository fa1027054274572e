package dev.atomport.internal.inspect;

import dev.atomport.internal.check.CheckListener;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the checker and the preprocessor took each use of a name for. */
final class References implements CheckListener {
    /** The checker shares operands, so a tree can have far more paths than nodes. */
    private static final int MOST_NODES_SEARCHED = 1000;

    private record Use(ExprSyntax syntax, Expr meaning) {}

    private final Map<Place, Use> uses = new HashMap<>();
    private final Map<Place, Span> macros = new HashMap<>();
    private final List<Trivia.Include> includes = new ArrayList<>();

    @Override
    public Expr checked(ExprSyntax syntax, Expr meaning) {
        ExprSyntax named = syntax instanceof ExprSyntax.Call call ? call.callee() : syntax;
        NameSyntax name = named instanceof ExprSyntax.Name plain
                ? plain.name()
                : named instanceof ExprSyntax.Member member ? member.name() : null;
        // A constructor names a type, which its arguments would be mistaken for.
        if (name != null && !(syntax instanceof ExprSyntax.Call && meaning instanceof Expr.Construct)) {
            uses.putIfAbsent(Place.of(name.last().origin().first().span()), new Use(syntax, meaning));
        }
        return meaning;
    }

    void addDirectives(TokenStream text) {
        for (Expansion use : text.expansions()) {
            if (!use.isArgument() && use.macro().home() == Macro.Home.SOURCE) {
                macros.putIfAbsent(Place.of(use.site()), use.macro().name());
            }
        }
        for (Token token : text.annotated()) {
            for (Trivia trivia : token.leading()) {
                if (trivia instanceof Trivia.Include include) {
                    includes.add(include);
                }
            }
        }
    }

    /** The start of the header that the line at a place includes. */
    @Nullable
    Span headerAt(Span place) {
        for (Trivia.Include include : includes) {
            Span directive = include.span();
            if (Place.of(directive).file().equals(Place.of(place).file())
                    && directive.file().lineStart(directive.offset())
                            == place.file().lineStart(place.offset())) {
                return include.header().start();
            }
        }
        return null;
    }

    /** Null if the checker did not get as far as this word, or if it is no use of a variable, member or function. */
    @Nullable
    Expr meaningOf(Span word) {
        Use use = uses.get(Place.of(word));
        // An enumerator leaves only its value.
        return use == null || (use.syntax() instanceof ExprSyntax.Name && use.meaning() instanceof Expr.Literal)
                ? null
                : use.meaning();
    }

    @Nullable
    Span definitionOf(Span word) {
        Span macro = macros.get(Place.of(word));
        Use use = uses.get(Place.of(word));
        if (macro != null || use == null) {
            return macro;
        }
        // Conversions and temporaries may stand round the node that has the symbol.
        Deque<Object> pending = new ArrayDeque<>(List.of(use.meaning()));
        for (int i = 0; i < MOST_NODES_SEARCHED && !pending.isEmpty(); i++) {
            Object node = pending.remove();
            if (node instanceof Stmt statement) {
                pending.addAll(Trees.expressions(statement));
                pending.addAll(Trees.statements(statement));
            } else if (node instanceof Expr expr) {
                Span declared = nameIn(declarationOf(expr, use.syntax()), Place.textOf(word));
                if (declared != null && !Place.of(declared).equals(Place.of(word))) {
                    return declared;
                }
                pending.addAll(expr instanceof Expr.Sequence sequence ? sequence.statements() : List.of());
                pending.addAll(Trees.operands(expr));
            }
        }
        return null;
    }

    private static @Nullable Origin declarationOf(Expr expr, ExprSyntax syntax) {
        if (syntax instanceof ExprSyntax.Call) {
            return expr instanceof Expr.Call call ? call.function().origin() : null;
        } else if (expr instanceof Expr.Member member) {
            return member.field().origin();
        }
        return expr instanceof Expr.Ref ref ? ref.variable().origin() : null;
    }

    /** The port may call a symbol something else, so its token tells what it was declared as. */
    private static @Nullable Span nameIn(@Nullable Origin origin, String word) {
        if (origin == null) {
            return null;
        }
        return origin.last().is(word)
                ? Place.spellingOf(origin.last())
                : origin.first().is(word) ? Place.spellingOf(origin.first()) : null;
    }
}
