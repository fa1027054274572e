package dev.atomport.internal.preprocess;

import dev.atomport.Location;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Expands the macros in a run of pieces (C17, 6.10.3). */
final class Expander {
    /** Where pieces come from once those in hand are used up. */
    interface Supply {
        /** The next token, or null at the end. */
        @Nullable
        Piece next();

        boolean continuesWithParenthesis();
    }

    private final MacroTable macros;
    private final @Nullable Supply supply;
    private final int depth;
    private final Deque<Piece> pending = new ArrayDeque<>();

    Expander(MacroTable macros, @Nullable Supply supply, int depth) {
        this.macros = macros;
        this.supply = supply;
        this.depth = depth;
    }

    /** Fully expands pieces that stand alone, as an argument's or a directive's do. */
    static List<Piece> expandAll(List<Piece> pieces, MacroTable macros, int depth) {
        Expander expander = new Expander(macros, null, depth);
        expander.pending.addAll(pieces);
        List<Piece> result = new ArrayList<>();
        for (Piece piece = expander.next(); piece != null; piece = expander.next()) {
            result.add(piece);
        }
        return result;
    }

    static List<Piece> withoutMarks(List<Piece> pieces) {
        List<Piece> tokens = new ArrayList<>();
        boolean spaced = false;
        for (Piece piece : pieces) {
            if (piece.isMark()) {
                spaced |= piece.spaced();
            } else {
                tokens.add(
                        spaced
                                ? Piece.token(Objects.requireNonNull(piece.kind()), piece.text(), piece.span(), true)
                                : piece);
                spaced = false;
            }
        }
        return tokens;
    }

    /** Whether the next piece will come from the supply. */
    boolean isIdle() {
        return pending.isEmpty();
    }

    /** The next piece that needs no more expansion, or null at the end. */
    @Nullable
    Piece next() {
        while (true) {
            Piece piece = take();
            if (piece == null || piece.kind() != TokenKind.IDENTIFIER || piece.frozen()) {
                return piece;
            }
            Definition definition = macros.find(piece.text());
            if (definition == null) {
                return positional(piece);
            } else if (definition.macro.parameters() != null && !continuesWithParenthesis()) {
                return piece;
            }
            expand(definition, piece);
        }
    }

    private @Nullable Piece take() {
        Piece piece = pending.poll();
        if (piece == null) {
            return supply == null ? null : supply.next();
        } else if (piece.frozen()) {
            return piece;
        } else if (piece.frame() != null && !piece.opens()) {
            piece.frame().definition.expanding = false;
            return piece.freeze();
        }
        Definition named = piece.kind() == TokenKind.IDENTIFIER ? macros.find(piece.text()) : null;
        return named != null && named.expanding ? piece.freeze() : piece;
    }

    private boolean continuesWithParenthesis() {
        for (Piece piece : pending) {
            if (!piece.isMark()) {
                return piece.is("(");
            }
        }
        return supply != null && supply.continuesWithParenthesis();
    }

    /** {@code __LINE__} and {@code __FILE__} speak of the outermost macro call, whose end is the last thing pending. */
    private Piece positional(Piece piece) {
        if (macros.isCounter(piece.text())) {
            return Piece.token(TokenKind.NUMBER, String.valueOf(macros.count()), piece.span(), piece.spaced())
                    .after(piece.lineBreaks(), piece.leading());
        }
        boolean line = piece.is("__LINE__");
        if (!line && !piece.is("__FILE__")) {
            return piece;
        }
        Location place = (pending.isEmpty() || !pending.getLast().isMark() ? piece : pending.getLast())
                .span()
                .location();
        return Piece.token(TokenKind.NUMBER, line ? String.valueOf(place.line()) : "0", piece.span(), piece.spaced())
                .after(piece.lineBreaks(), piece.leading());
    }

    private void expand(Definition definition, Piece name) {
        if (depth > Limits.NESTING) {
            throw PreprocessProblem.SOURCE_TOO_LARGE.refuse(
                    name.origin(), "the nesting of macro calls", Limits.NESTING);
        }
        MacroCall call = new MacroCall(definition, name);
        if (definition.macro.parameters() != null) {
            call.readArguments(this::take);
        }
        List<Piece> replacement = call.replacement(macros, depth + 1);
        macros.charge(replacement.size(), name.span());
        for (int i = replacement.size() - 1; i >= 0; i--) {
            pending.push(replacement.get(i));
        }
        definition.expanding = true;
    }
}
