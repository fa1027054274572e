package dev.atomport.internal.check.hlsl;

import dev.atomport.Options;
import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.DeclaratorSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** The state of checking one shader, and the parts of the checker, which call one another through it. */
final class HlslUnit {
    final HlslScope globalScope = new HlslScope(null);
    final Budget spelledParts = Budget.ofSpelledParts();
    final Budget checkedTokens = new Budget(Limits.TOKENS, "tokens, with those of each instance of a template");
    final Flavours flavours = new Flavours();
    final LiteralArithmetic literals = new LiteralArithmetic(flavours);
    final NameLookup names = new NameLookup(this);
    final HlslTypeResolver types = new HlslTypeResolver(this);
    final HlslConversions conversions = new HlslConversions(this);
    final HlslExpressions expressions = new HlslExpressions(this);
    final HlslOperators operators = new HlslOperators(this);
    final HlslAssignments assignments = new HlslAssignments(this);
    final MemberAccess members = new MemberAccess(this);
    final HlslCalls calls = new HlslCalls(this);
    final HlslAnnotations annotations = new HlslAnnotations(this);
    final MatrixOrders matrixOrders = new MatrixOrders(this);
    final HlslDeclarations declarations = new HlslDeclarations(this);
    final GlobalVariables globals = new GlobalVariables(this);
    final HlslResources resources = new HlslResources(this);
    final RefusedGlobals refusedGlobals = new RefusedGlobals(this);
    final StructDefinitions structs = new StructDefinitions(this);
    final FunctionDefinitions functions = new FunctionDefinitions(this);
    final Templates templates = new Templates(this);
    final LateDefinitions lateDefinitions = new LateDefinitions(this);

    final Options options;
    final Diagnostics diagnostics;
    final TokenStream text;

    /** The declarations so far. What is hoisted or instantiated precedes the declaration that caused it. */
    final List<Decl> output = new ArrayList<>();

    /** The symbols of early declarations, each with that of the definition that came later. */
    final IdentityHashMap<Symbol, Symbol> definitions = new IdentityHashMap<>();

    HlslUnit(TokenStream text, Options options, Diagnostics diagnostics) {
        this.text = text;
        this.options = options;
        this.diagnostics = diagnostics;
    }

    boolean isBefore2021() {
        return options.hlslVersion() < 2021;
    }

    /** Whether any of these words is among some tokens. */
    boolean mentionsAny(Origin range, Set<String> words) {
        for (int i = range.first().index(); i <= range.last().index(); i++) {
            if (words.contains(text.tokens().get(i).text())) {
                return true;
            }
        }
        return false;
    }

    /** A declaration less the semicolon after its closing brace. */
    Origin bodyOf(Origin whole) {
        return whole.last().is(";")
                ? Origin.of(whole.first(), text.tokens().get(whole.last().index() - 1))
                : whole;
    }

    /** The part of a declaration that belongs to one of its names, through the comma or semicolon after it. */
    Origin originOf(DeclSyntax.Variables declaration, int position) {
        List<DeclaratorSyntax> all = declaration.declarators();
        boolean definesType = declaration.type().definition() != null;
        Origin own = all.get(position).origin();
        Token first = position == 0 && !definesType ? declaration.origin().first() : own.first();
        Token last = position == all.size() - 1
                ? declaration.origin().last()
                : text.tokens().get(all.get(position + 1).origin().first().index() - 1);
        return Origin.of(first, last);
    }
}
