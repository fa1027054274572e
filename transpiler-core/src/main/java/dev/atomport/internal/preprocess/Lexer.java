package dev.atomport.internal.preprocess;

import dev.atomport.Source;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Splits text into lexemes. It never fails: what is no token is {@link TokenKind#STRAY}. */
public final class Lexer {
    private static final Map<Source, List<Lexeme>> HEADERS = Collections.synchronizedMap(new WeakHashMap<>());
    private static final String SINGLES = "(){}[];,.?:~!+-*/%<>=&|^#";
    private static final String[] COMPOUNDS = {
        "<<=", ">>=", "...", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "^^", "+=", "-=", "*=", "/=",
        "%=", "&=", "|=", "^=", "::", "##"
    };

    private final String text;
    private final char[] characters;
    private final List<Lexeme> lexemes = new ArrayList<>();
    private final Map<String, String> spellings = new HashMap<>();
    private int at;

    private Lexer(String text) {
        this.text = text;
        this.characters = text.toCharArray();
    }

    /** The lexemes of a text, ending in one of kind {@link TokenKind#END}. */
    public static List<Lexeme> split(String text) {
        return new Lexer(text).run();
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

    /** Like {@link #split}, but remembered for as long as the header itself is. */
    static List<Lexeme> splitHeader(Source header) {
        List<Lexeme> lexemes = HEADERS.get(header);
        if (lexemes == null) {
            lexemes = split(header.text());
            HEADERS.put(header, lexemes);
        }
        return lexemes;
    }

    private List<Lexeme> run() {
        at = text.startsWith("\uFEFF") ? 1 : 0;
        while (true) {
            int previousEnd = at;
            int lineBreaks = skipBlanks();
            int start = at;
            if (at == text.length()) {
                lexemes.add(new Lexeme(TokenKind.END, "", at, 0, Math.max(1, lineBreaks), true));
                return lexemes;
            }
            TokenKind kind = scan();
            String spelling = text.substring(start, at);
            if (kind != null) {
                spelling = spelling.indexOf('\\') < 0 ? spelling : withoutContinuations(start);
                String known = spellings.putIfAbsent(spelling, spelling);
                spelling = known == null ? spelling : known;
            }
            lexemes.add(new Lexeme(kind, spelling, start, at - start, lineBreaks, start > previousEnd));
        }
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
            } else if (afterContinuation(at) > at) {
                at = afterContinuation(at);
            } else {
                break;
            }
        }
        return lineBreaks;
    }

    private @Nullable TokenKind scan() {
        char c = text.charAt(at);
        if (isWordPart(c) && !isDigit(c)) {
            skipWord();
            return TokenKind.IDENTIFIER;
        } else if (isDigit(c) || (c == '.' && isDigit(charAt(at + 1)))) {
            skipNumber();
            return TokenKind.NUMBER;
        } else if (c == '/' && charAt(at + 1) == '/') {
            while (at < characters.length && characters[at] != '\n' && characters[at] != '\r') {
                at = characters[at] == '\\' ? Math.max(at + 1, afterContinuation(at)) : at + 1;
            }
            return null;
        } else if (c == '/' && charAt(at + 1) == '*') {
            int close = text.indexOf("*/", at + 2);
            at = close < 0 ? text.length() : close + 2;
            return close < 0 ? TokenKind.STRAY : null;
        } else if ((c == '"' || c == '\'') && skipQuoted(c)) {
            return c == '"' ? TokenKind.STRING : TokenKind.CHARACTER;
        } else if (SINGLES.indexOf(c) >= 0) {
            at += punctuatorLength();
            return TokenKind.PUNCTUATOR;
        }
        at += Character.charCount(text.codePointAt(at));
        return TokenKind.STRAY;
    }

    private int punctuatorLength() {
        char second = charAt(at + 1);
        if (second == '=' || second == text.charAt(at)) {
            for (String compound : COMPOUNDS) {
                if (text.startsWith(compound, at)) {
                    return compound.length();
                }
            }
        }
        return 1;
    }

    private void skipWord() {
        while (isWordPart(charAt(at))) {
            at++;
        }
        while (isWordPart(charAt(afterContinuation(at)))) {
            at = afterContinuation(at) + 1;
        }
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
            end = charAt(end) == '\\' ? Math.max(end + 2, afterContinuation(end)) : end + 1;
        }
        boolean closed = charAt(end) == quote;
        at = closed ? end + 1 : at;
        return closed;
    }

    private String withoutContinuations(int start) {
        StringBuilder joined = new StringBuilder();
        int position = start;
        while (position < at) {
            int next = afterContinuation(position);
            if (next == position) {
                joined.append(text.charAt(next++));
            }
            position = next;
        }
        return joined.toString();
    }

    /** The position after a backslash that ends its line, or the same position if there is none. */
    private int afterContinuation(int position) {
        if (charAt(position) != '\\') {
            return position;
        }
        int end = position + 1;
        while (charAt(end) == ' ' || charAt(end) == '\t') {
            end++;
        }
        return charAt(end) == '\n' || charAt(end) == '\r' ? afterLineEnd(end) : position;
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
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || isDigit(c);
    }
}
