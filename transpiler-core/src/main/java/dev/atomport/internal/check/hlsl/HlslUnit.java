package dev.atomport.internal.check.hlsl;

import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.check.CheckListener;
import dev.atomport.internal.check.Prints;
import dev.atomport.internal.check.hlsl.declarations.FunctionDefinitions;
import dev.atomport.internal.check.hlsl.declarations.GlobalVariables;
import dev.atomport.internal.check.hlsl.declarations.HlslAnnotations;
import dev.atomport.internal.check.hlsl.declarations.HlslDeclarations;
import dev.atomport.internal.check.hlsl.declarations.StructDefinitions;
import dev.atomport.internal.check.hlsl.expressions.HlslAssignments;
import dev.atomport.internal.check.hlsl.expressions.HlslCalls;
import dev.atomport.internal.check.hlsl.expressions.HlslConversions;
import dev.atomport.internal.check.hlsl.expressions.HlslExpressions;
import dev.atomport.internal.check.hlsl.expressions.HlslOperators;
import dev.atomport.internal.check.hlsl.expressions.LiteralArithmetic;
import dev.atomport.internal.check.hlsl.expressions.MemberAccess;
import dev.atomport.internal.check.hlsl.expressions.ScalarSubtypes;
import dev.atomport.internal.check.hlsl.resources.HeapArrays;
import dev.atomport.internal.check.hlsl.resources.HlslPipeline;
import dev.atomport.internal.check.hlsl.resources.HlslPointers;
import dev.atomport.internal.check.hlsl.resources.HlslResources;
import dev.atomport.internal.check.hlsl.resources.RefusedGlobals;
import dev.atomport.internal.check.hlsl.resources.SamplePositions;
import dev.atomport.internal.check.hlsl.templates.LateDefinitions;
import dev.atomport.internal.check.hlsl.templates.Templates;
import dev.atomport.internal.check.hlsl.types.HlslTypeResolver;
import dev.atomport.internal.check.hlsl.types.MatrixOrders;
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
public final class HlslUnit {
    public final HlslScope globalScope = new HlslScope(null);
    public final Budget spelledParts = Budget.ofSpelledParts();
    public final Budget checkedTokens = new Budget(Limits.TOKENS, "tokens, with those of each instance of a template");
    public final ScalarSubtypes subtypes = new ScalarSubtypes();
    public final LiteralArithmetic literals = new LiteralArithmetic(subtypes);
    public final NameLookup names = new NameLookup(this);
    public final HlslTypeResolver types = new HlslTypeResolver(this);
    public final HlslConversions conversions = new HlslConversions(this);
    public final HlslExpressions expressions = new HlslExpressions(this);
    public final HlslOperators operators = new HlslOperators(this);
    public final HlslAssignments assignments = new HlslAssignments(this);
    public final MemberAccess members = new MemberAccess(this);
    public final HlslCalls calls = new HlslCalls(this);
    public final HlslAnnotations annotations = new HlslAnnotations(this);
    public final MatrixOrders matrixOrders = new MatrixOrders(this);
    public final HlslDeclarations declarations = new HlslDeclarations(this);
    public final GlobalVariables globals = new GlobalVariables(this);
    public final HlslResources resources = new HlslResources(this);
    public final HlslPointers pointers = new HlslPointers(this);
    public final HeapArrays heaps = new HeapArrays(this);
    public final SamplePositions samplePositions = new SamplePositions(this);
    public final HlslPipeline pipeline = new HlslPipeline(this);
    public final RefusedGlobals refusedGlobals = new RefusedGlobals(this);
    public final StructDefinitions structs = new StructDefinitions(this);
    public final FunctionDefinitions functions = new FunctionDefinitions(this);
    public final Templates templates = new Templates(this);
    public final LateDefinitions lateDefinitions = new LateDefinitions(this);

    public final Stage stage;
    public final Options options;
    public final Prints prints;
    public final Diagnostics diagnostics;
    public final TokenStream text;
    public final CheckListener listener;

    /** The declarations so far. What is hoisted or instantiated precedes the declaration that caused it. */
    public final List<Decl> output = new ArrayList<>();

    /** The symbols of early declarations, each with that of the definition that came later. */
    public final IdentityHashMap<Symbol, Symbol> definitions = new IdentityHashMap<>();

    /** Whether a texture or typed buffer of {@code bool} has been named. */
    public boolean hasBoolTexels;

    HlslUnit(
            TokenStream text,
            Stage stage,
            Options options,
            Prints prints,
            Diagnostics diagnostics,
            CheckListener listener) {
        this.listener = listener;
        this.text = text;
        this.stage = stage;
        this.options = options;
        this.prints = prints;
        this.diagnostics = diagnostics;
    }

    public boolean isBefore2021() {
        return options.hlslVersion() < 2021;
    }

    /** Whether any of these words is among some tokens. */
    public boolean mentionsAny(Origin range, Set<String> words) {
        for (int i = range.first().index(); i <= range.last().index(); i++) {
            if (words.contains(text.tokens().get(i).text())) {
                return true;
            }
        }
        return false;
    }

    /** A declaration less the semicolon after its closing brace. */
    public Origin bodyOf(Origin whole) {
        return whole.last().is(";")
                ? Origin.of(whole.first(), text.tokens().get(whole.last().index() - 1))
                : whole;
    }

    /** The part of a declaration that belongs to one of its names, through the comma or semicolon after it. */
    public Origin originOf(DeclSyntax.Variables declaration, int position) {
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
