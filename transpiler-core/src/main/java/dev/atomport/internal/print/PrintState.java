package dev.atomport.internal.print;

import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.print.macros.MacroOperands;
import dev.atomport.internal.print.macros.MacroPlan;
import dev.atomport.internal.print.macros.MacroRecorder;
import dev.atomport.internal.print.names.Names;
import dev.atomport.internal.print.trivia.TriviaIndex;
import dev.atomport.internal.print.trivia.TriviaPrinter;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Shader;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The state of one printing, which the printers of declarations, statements and expressions share. */
public final class PrintState {
    final List<Token> tokens;
    public final SourceTokens source;
    public final Dialect dialect;
    final Names names;
    /** That of the file being printed. */
    Style style;

    public final TextBuffer buffer = new TextBuffer();
    public final MacroRecorder macros;
    final MacroOperands macroOperands;
    public final TriviaPrinter trivia;
    /** The names of kept macros that were printed for their own sake. */
    public final Set<String> words = new HashSet<>();

    public final TriviaIndex index;
    /** Where each declaration begins in the buffer, unless macros have since moved it. */
    final int[] starts;
    /** The positions of the declarations that are {@link KnownCode}, and not printed. */
    public final IntPredicate omitted;

    /** The tokens whose line break has been printed, or has been decided against. */
    private final BitSet placed = new BitSet();

    private final boolean hasMacros;
    private final Set<String> macroNames = new HashSet<>();

    /** These two spare most words a look among the macros' names. Each first letter is a bit, by its code modulo 64. */
    private long macroInitials;

    private int shortestMacroName = Integer.MAX_VALUE;
    private @Nullable Token statementStart;

    /** What stays the same from one printing of a shader to the next. */
    record Setting(
            Shader shader,
            Dialect dialect,
            Names names,
            Style style,
            TriviaIndex index,
            Predicate<SourceFile> isPrinted) {}

    PrintState(Setting setting, MacroPlan plan, boolean restoresMacros, IntPredicate known) {
        starts = new int[setting.shader().declarations().size()];
        omitted = restoresMacros ? known : position -> false;
        tokens = setting.shader().text().tokens();
        source = new SourceTokens(tokens);
        dialect = setting.dialect();
        names = setting.names();
        style = setting.style();
        index = restoresMacros ? setting.index() : new TriviaIndex();
        macros = new MacroRecorder(plan, buffer, restoresMacros);
        macroOperands = new MacroOperands(plan, source);
        trivia = new TriviaPrinter(index, buffer, macros, setting.isPrinted(), plan.headers != null);
        hasMacros = !plan.kept.isEmpty();
        if (restoresMacros) {
            plan.kept.forEach(this::watchFor);
            plan.given().keySet().forEach(this::watchFor);
            if (plan.headers != null) {
                plan.headers.tested().forEach(this::watchFor);
            }
        }
    }

    private void watchFor(Macro macro) {
        macroNames.add(macro.identifier());
        macroInitials |= 1L << macro.identifier().charAt(0);
        shortestMacroName = Math.min(shortestMacroName, macro.identifier().length());
    }

    void text(String text) {
        buffer.append(text);
        if (text.length() >= shortestMacroName) {
            noteMacroNames(text);
        }
    }

    /** An opening parenthesis or square bracket that something follows, padded if that is the file's habit. */
    void open(String bracket) {
        text(bracket);
        pad(bracket.equals("("));
    }

    void close(String bracket) {
        pad(bracket.equals(")"));
        text(bracket);
    }

    /** Items with commas between them, in parentheses. */
    <T> void parenthesised(List<T> items, Consumer<T> print) {
        text("(");
        for (int i = 0; i < items.size(); i++) {
            text(i == 0 ? "" : ", ");
            pad(true);
            print.accept(items.get(i));
        }
        if (!items.isEmpty()) {
            pad(true);
        }
        text(")");
    }

    private void pad(boolean parenthesis) {
        if (parenthesis ? style.padsParentheses() : style.padsSubscripts()) {
            buffer.space();
        }
    }

    private void noteMacroNames(String text) {
        for (int start = 0; start < text.length(); start++) {
            int end = start;
            while (end < text.length() && Lexer.isWordPart(text.charAt(end))) {
                end++;
            }
            if (end > start && (macroInitials & (1L << text.charAt(start))) != 0) {
                String word = text.substring(start, end);
                if (macroNames.contains(word)) {
                    words.add(word);
                }
            }
            start = end;
        }
    }

    /** A word that stands for one token, which may be all of a macro or of a macro's argument. */
    void word(String text, Origin origin) {
        int marks = origin.exact() ? macros.begin(origin.first(), origin.first().index() + 1) : 0;
        text(text);
        macros.end(marks);
    }

    /** A brace, semicolon or keyword of a node, which a macro may begin or end with if the source has it at this token. */
    void punctuator(String text, Token token, Origin node) {
        int marks = node.exact() && token.is(text) ? macros.begin(token, token.index() + 1) : 0;
        text(text);
        macros.end(marks);
    }

    /** Announces a node to the {@link MacroRecorder}. */
    public int begin(Origin origin) {
        return macros.begin(origin.first(), origin.last().index() + 1);
    }

    /** Whether the plan keeps any macro, whether or not this printing puts them back. */
    public boolean hasMacros() {
        return hasMacros;
    }

    public Token token(int index) {
        return source.get(index);
    }

    /** The line breaks before a token; within a macro, those of its body. */
    public int breaksBefore(Token token) {
        Expansion expansion = token.expansion();
        if (expansion == null || token.lineBreaks() > 0) {
            return token.lineBreaks();
        }
        Span span = token.span();
        for (; expansion != null && expansion.first() == token.index(); expansion = expansion.parent()) {
            span = expansion.site();
        }
        boolean beginsLine = span.file().lineStart(span.offset())
                        + span.file().indentation(span.offset()).length()
                == span.offset();
        return expansion != null && !expansion.isArgument() && beginsLine ? 1 : 0;
    }

    /** Takes charge of a token's line break. Returns false if something else already has. */
    boolean place(Token token) {
        boolean free = token.index() >= 0 && !placed.get(token.index());
        placed.set(Math.max(0, token.index()), free || placed.get(Math.max(0, token.index())));
        return free;
    }

    /** Forgets the line breaks of a stretch of tokens, which a second copy of a function then prints again. */
    public void unplace(Origin origin) {
        placed.clear(
                Math.max(0, origin.first().index()),
                Math.max(0, Math.max(origin.first().index(), origin.last().index()) + 1));
    }

    void beginStatement(Origin origin) {
        Budget.require(buffer.length(), Limits.PORT_CHARACTERS, "characters of text", origin);
        statementStart = origin.first();
        place(origin.first());
        buffer.anchor(origin.first().site());
    }

    /** Prints the comments and the line break that the source has before a token within a statement. */
    void approach(Token token) {
        Expansion macro = token.expansion();
        int breaks = macro != null && macros.isKept(macro.macro()) ? breaksBefore(token) : token.lineBreaks();
        if ((breaks == 0 && token.leading().isEmpty()) || beganStatement(token) || !place(token)) {
            return;
        }
        String indentation = continuation(token);
        trivia.within(token, indentation);
        if (breaks > 0 && !(buffer.atLineStart() && token.leading().isEmpty())) {
            buffer.breakLines(1, indentation);
            buffer.anchor(token.site());
        }
    }

    /** Whether a token began a statement that a lowering has merged into the one being printed. */
    private boolean beganStatement(Token token) {
        return token(token.index() - 1).is(";") && !(statementStart != null && statementStart.is("for"));
    }

    /** The indentation of a continued line: as much deeper than its statement as it was in the source. */
    private String continuation(Token token) {
        String start = statementStart == null ? "" : Style.indentation(statementStart);
        String own = Style.indentation(token);
        return buffer.indentation() + (own.startsWith(start) ? own.substring(start.length()) : style.indent());
    }

    /** Indents one level deeper, and returns the indentation to go back to. */
    String indent() {
        String outer = buffer.indentation();
        buffer.setIndentation(outer + style.indent());
        return outer;
    }
}
