package dev.atomport.internal.preprocess;

import dev.atomport.Language;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits text into lexemes. It never fails: what is no token is {@link TokenKind#STRAY}. */
public final class Lexer {
    /** The punctuators of one character by their code, and otherwise empty strings. */
    private static final String[] SINGLES = byCode("(){}[];,.?:~!+-*/%<>=&|^#");

    private static final String[] COMPOUNDS = {
        "<<=", ">>=", "...", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "^^", "+=", "-=", "*=", "/=",
        "%=", "&=", "|=", "^=", "::", "##"
    };

    private final String written;
    private final JoinedLines joined;
    private final Continuations rule;
    private final String text;
    private final char[] characters;
    private final List<Lexeme> lexemes;

    /** Words met before, by a hash of their ends and length, so that repeats mostly share one string and its hash code. */
    private final @Nullable String[] recent;

    private int at;

    private Lexer(JoinedLines joined) {
        this.joined = joined;
        this.written = joined.written;
        this.rule = joined.rule;
        this.text = withoutPadding(joined.text);
        this.characters = text.toCharArray();
        this.lexemes = new ArrayList<>(Math.min(1 << 16, characters.length / 3 + 2));
        this.recent = new String[Integer.highestOneBit(Math.min(1 << 14, characters.length / 4 + 1))];
    }

    /** Tools that write whole blocks, or a C string with its end, leave zeros after the text. */
    private static String withoutPadding(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) <= ' ') {
            end--;
        }
        int padding = text.indexOf(0, end);
        return padding < 0 ? text : text.substring(0, padding);
    }

    /** Interned, since every step compares them with literals. */
    private static String[] byCode(String punctuators) {
        String[] table = new String[128];
        Arrays.fill(table, "");
        for (int i = 0; i < punctuators.length(); i++) {
            table[punctuators.charAt(i)] = punctuators.substring(i, i + 1).intern();
        }
        return table;
    }

    /** The lexemes of a text, ending in one of kind {@link TokenKind#END}. */
    public static List<Lexeme> split(String text) {
        return split(new JoinedLines(text, Continuations.HLSL), Integer.MAX_VALUE);
    }

    /** The same for a file that is read in this language, as part of a shader with the given text. */
    public static List<Lexeme> split(String text, Language language, String shader) {
        Continuations rule = Continuations.of(language);
        if (language == Language.GLSL && text.indexOf('\\') >= 0) {
            rule = rule.forVersionIn(split(new JoinedLines(shader, rule), Integer.MAX_VALUE));
        }
        return split(new JoinedLines(text, rule), Integer.MAX_VALUE);
    }

    /** Stops as soon as there are more lexemes than the most that are wanted. */
    static List<Lexeme> split(JoinedLines text, int most) {
        return new Lexer(text).run(most);
    }

    /** The spellings of a text's tokens. */
    public static List<String> spellings(String text) {
        List<String> spellings = new ArrayList<>();
        for (Lexeme lexeme : split(text)) {
            if (!lexeme.isComment() && lexeme.kind() != TokenKind.END) {
                spellings.add(lexeme.text());
            }
        }
        return spellings;
    }

    private List<Lexeme> run(int most) {
        at = text.startsWith("\uFEFF") ? 1 : 0;
        int lineBreaks = 0;
        while (true) {
            int previousEnd = at;
            lineBreaks += skipBlanks();
            int start = at;
            int offset = joined.written(start);
            if (at == text.length() || lexemes.size() > most) {
                lexemes.add(new Lexeme(TokenKind.END, "", offset, 0, Math.max(1, lineBreaks), true));
                return lexemes;
            }
            TokenKind kind = scan();
            boolean lineComment = kind == null && characters[start + 1] == '/';
            boolean cutShort = lineComment && rule == Continuations.EARLY_GLSL && joined.jointAfter(start + 1) <= at;
            int end = lineComment && !cutShort ? joined.written(at) : joined.written(at - 1) + 1;
            String spelling = kind == null ? comment(start, offset, end) : spelling(kind, start);
            lexemes.add(new Lexeme(kind, spelling, offset, end - offset, lineBreaks, start > previousEnd));
            lineBreaks = cutShort ? 1 : 0;
        }
    }

    /** A comment keeps its lines, unless a continuation divides one of its delimiters. */
    private String comment(int start, int offset, int end) {
        boolean whole = written.startsWith("//", offset)
                || (written.startsWith("/*", offset) && written.startsWith("*/", end - 2));
        return whole ? written.substring(offset, end) : text.substring(start, at);
    }

    private String spelling(TokenKind kind, int start) {
        int length = at - start;
        if (kind == TokenKind.PUNCTUATOR && length == 1) {
            return SINGLES[characters[start]];
        }
        int slot = (characters[start] * 961 + characters[start + length / 2] * 97 + characters[at - 1] * 31 + length)
                & (recent.length - 1);
        String known = recent[slot];
        if (known != null && known.length() == length && text.startsWith(known, start)) {
            return known;
        }
        String spelling = text.substring(start, at);
        recent[slot] = spelling;
        return spelling;
    }

    private int skipBlanks() {
        int lineBreaks = 0;
        while (at < characters.length) {
            char c = characters[at];
            if (c == '\n' || c == '\r') {
                at = afterLineEnd(at);
                lineBreaks++;
            } else if (c == ' ' || c == '\t' || c == '\f' || c == 0x0B || c == 0xA0 || c == 0xFEFF || c == 0x1A) {
                at++;
            } else {
                break;
            }
        }
        return lineBreaks;
    }

    private @Nullable TokenKind scan() {
        char c = characters[at];
        if (isWordPart(c) && !isDigit(c)) {
            skipWord();
            return TokenKind.IDENTIFIER;
        } else if (isDigit(c) || (c == '.' && isDigit(charAt(at + 1)))) {
            skipNumber();
            return TokenKind.NUMBER;
        } else if (c == '/' && charAt(at + 1) == '/') {
            skipLine();
            return null;
        } else if (c == '/' && charAt(at + 1) == '*') {
            int close = text.indexOf("*/", at + 2);
            at = close < 0 ? text.length() : close + 2;
            return close < 0 ? TokenKind.STRAY : null;
        } else if ((c == '"' || c == '\'') && skipQuoted(c)) {
            return c == '"' ? TokenKind.STRING : TokenKind.CHARACTER;
        } else if (c < SINGLES.length && !SINGLES[c].isEmpty()) {
            at += punctuatorLength();
            return TokenKind.PUNCTUATOR;
        }
        // A word in another script is one mistake.
        do {
            at++;
        } while (c > 0xA0 && charAt(at) > 0xA0);
        return TokenKind.STRAY;
    }

    private int punctuatorLength() {
        char second = charAt(at + 1);
        if (second == '=' || second == characters[at]) {
            for (String compound : COMPOUNDS) {
                if (compound.charAt(0) == characters[at] && text.startsWith(compound, at)) {
                    return compound.length();
                }
            }
        }
        return 1;
    }

    private void skipLine() {
        int limit = rule == Continuations.EARLY_GLSL
                ? Math.min(characters.length, joined.jointAfter(at + 1))
                : characters.length;
        int end = at;
        while (end < limit && characters[end] != '\n' && characters[end] != '\r') {
            end++;
        }
        at = end;
    }

    private void skipWord() {
        int end = at;
        while (end < characters.length && isWordPart(characters[end])) {
            end++;
        }
        at = end;
    }

    private void skipNumber() {
        boolean hexadecimal = charAt(at) == '0' && (charAt(at + 1) | 32) == 'x';
        if (!hexadecimal) {
            skipDigits();
            if (charAt(at) == '.' && !isSwizzle(at + 1)) {
                at++;
                skipDigits();
                at += text.startsWith("#INF", at) ? "#INF".length() : 0;
            }
            boolean signed = charAt(at + 1) == '+' || charAt(at + 1) == '-';
            if ((charAt(at) | 32) == 'e' && signed && isDigit(charAt(at + 2))) {
                at += 2;
            }
        }
        skipWord();
    }

    /** HLSL's {@code 0.xxx} swizzles an integer. */
    private boolean isSwizzle(int start) {
        int end = start;
        while ("xyzwrgba".indexOf(charAt(end)) >= 0) {
            end++;
        }
        return end > start && !isWordPart(charAt(end));
    }

    private void skipDigits() {
        while (isDigit(charAt(at))) {
            at++;
        }
    }

    private boolean skipQuoted(char quote) {
        int end = at + 1;
        while (end < text.length() && charAt(end) != quote && charAt(end) != '\n' && charAt(end) != '\r') {
            end += charAt(end) == '\\' && charAt(end + 1) >= ' ' ? 2 : 1;
        }
        boolean closed = charAt(end) == quote;
        at = closed ? end + 1 : at;
        return closed;
    }

    private int afterLineEnd(int position) {
        return position + (charAt(position) == '\r' && charAt(position + 1) == '\n' ? 2 : 1);
    }

    private char charAt(int position) {
        return position < characters.length ? characters[position] : 0;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isWordPart(char c) {
        return (char) ((c | 32) - 'a') < 26 || c == '_' || isDigit(c);
    }
}
