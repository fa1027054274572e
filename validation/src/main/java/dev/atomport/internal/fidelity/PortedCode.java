package dev.atomport.internal.fidelity;

import dev.atomport.Source;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.parse.Parser;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What the author wrote in the code that a port covers: the shader's own active text and the parts of its headers that it
 * uses, less what was left out as unportable.
 */
final class PortedCode extends Walker {
    /** In the order of the source, repeats included. */
    final List<String> comments = new ArrayList<>();
    /** Declared variables, functions, structs and fields, and the aliases, enums and namespaces that code mentions. The entry point is left out, since a port's is main. */
    final Set<String> names = new LinkedHashSet<>();
    /** Macros that the source defines and that code uses. */
    final Set<String> macros = new LinkedHashSet<>();

    /** Those whose every use expands to nothing, or to strings alone, as a root signature does. */
    final Set<String> macrosWithoutCode = new HashSet<>();

    private final BitSet covered = new BitSet();
    private final Map<Source, BitSet> lines = new HashMap<>();
    private final Set<Macro> used = Collections.newSetFromMap(new IdentityHashMap<>());

    PortedCode(Shader shader) {
        for (Decl declaration : shader.declarations()) {
            addNames(declaration, shader);
            cover(declaration.origin(), true);
        }
        // A struct's text holds its methods, which are ported only if they are declarations of their own.
        List<DeclSyntax> syntax = Parser.parse(shader.text(), shader.language(), new Diagnostics())
                .declarations();
        uncoverMethods(syntax, false);
        shader.all(Decl.Function.class).forEach(function -> cover(function.origin(), true));
        Set<String> treeless = TreelessNames.in(syntax);
        for (Expansion expansion : shader.text().expansions()) {
            if (!expansion.isArgument()
                    && expansion.macro().home() == Macro.Home.SOURCE
                    && covered.get(expansion.first())) {
                (yieldsCode(expansion, shader.text().tokens()) ? macros : macrosWithoutCode)
                        .add(expansion.macro().identifier());
                used.add(expansion.macro());
            }
        }
        macrosWithoutCode.removeAll(macros);
        for (Token token : shader.text().tokens()) {
            if (covered.get(token.index())) {
                addLines(token.site());
                if (treeless.contains(token.text())) {
                    names.add(token.text());
                }
            }
            addTrivia(token);
        }
    }

    /** Adds the names of what reading dissolves, such as the structs and parameters of an HLSL entry point. */
    void addNamesReachedIn(Shader checked) {
        Set<Symbol> reached = new Uses(checked).reachable().keySet();
        for (Decl declaration : checked.declarations()) {
            if (reached.contains(declaration.symbol())) {
                addNames(declaration, checked);
            }
        }
    }

    private void addNames(Decl declaration, Shader shader) {
        declaration(declaration);
        Symbol symbol = declaration.symbol();
        if (symbol != null && !symbol.equals(shader.entry())) {
            addName(symbol.name(), symbol.origin());
        }
    }

    /** The lines that are not blank. */
    int lineCount() {
        return lines.values().stream().mapToInt(BitSet::cardinality).sum();
    }

    @Override
    public void variable(Variable variable) {
        addName(variable.name(), variable.origin());
        super.variable(variable);
    }

    @Override
    public void declaration(Decl declaration) {
        if (declaration instanceof Decl.Struct struct) {
            type(struct.type());
        }
        super.declaration(declaration);
    }

    @Override
    public void type(Type type) {
        if (type instanceof StructType struct) {
            for (Field field : struct.fields()) {
                addName(field.name(), field.origin());
            }
        }
        super.type(type);
    }

    private static boolean yieldsCode(Expansion expansion, List<Token> tokens) {
        return expansion.end() < 0
                || expansion.isPastedNumber()
                || tokens.subList(expansion.first(), expansion.end()).stream()
                        .anyMatch(token -> token.kind() != TokenKind.STRING);
    }

    private void cover(Origin origin, boolean ported) {
        if (origin.exact()
                && origin.first().index() >= 0
                && origin.last().index() >= origin.first().index()) {
            covered.set(origin.first().index(), origin.last().index() + 1, ported);
        }
    }

    private void uncoverMethods(List<DeclSyntax> declarations, boolean inStruct) {
        for (DeclSyntax declaration : declarations) {
            if (declaration instanceof DeclSyntax.Variables variables
                    && variables.type().definition() instanceof DeclSyntax.Struct struct) {
                uncoverMethods(Objects.requireNonNullElse(struct.members(), List.of()), true);
            } else if (declaration instanceof DeclSyntax.Namespace namespace) {
                uncoverMethods(namespace.members(), false);
            } else if (declaration instanceof DeclSyntax.Template template && !inStruct) {
                uncoverMethods(List.of(template.declaration()), false);
            } else if (inStruct
                    && (declaration instanceof DeclSyntax.Function || declaration instanceof DeclSyntax.Template)) {
                cover(declaration.origin(), false);
            }
        }
    }

    /** Only a name that the author spelled there counts, and not one that the reader made up. */
    private void addName(String name, Origin origin) {
        for (Token token : List.of(origin.first(), origin.last())) {
            if (token.is(name)) {
                names.add(name);
            }
        }
    }

    /**
     * A comment belongs to the code that it trails, else to the code that it precedes. In a header only those directly
     * above that code do; the others are about the header or about what is not used.
     */
    private void addTrivia(Token token) {
        List<Trivia> leading = token.leading();
        boolean ported = covered.get(token.index()) || token.kind() == TokenKind.END;
        boolean afterPorted = token.index() > 0 && covered.get(token.index() - 1);
        int attachedFrom = leading.size();
        for (int breaks = token.lineBreaks();
                attachedFrom > 0 && breaks < 2 && leading.get(attachedFrom - 1) instanceof Trivia.Comment; ) {
            breaks = leading.get(--attachedFrom).lineBreaks();
        }
        boolean trails = token.index() > 0;
        for (int i = 0; i < leading.size(); i++) {
            Trivia trivia = leading.get(i);
            trails &= trivia.lineBreaks() == 0 && trivia instanceof Trivia.Comment;
            boolean own = !trivia.span().file().isHeader();
            if (trivia instanceof Trivia.Comment comment) {
                if (trails ? afterPorted : ported && (own || i >= attachedFrom)) {
                    comments.add(comment.text());
                    addLines(comment.span());
                }
            } else if (own || (trivia instanceof Trivia.Define define && used.contains(define.macro()))) {
                addLines(trivia.span());
            }
        }
    }

    private void addLines(Span span) {
        SourceFile file = span.file();
        BitSet set = lines.computeIfAbsent(file.source(), source -> new BitSet());
        for (int at = span.offset(); at < Math.min(span.end(), file.text().length()); at++) {
            if (!Character.isWhitespace(file.text().charAt(at))) {
                set.set(file.lineIndex(at));
            }
        }
    }
}
