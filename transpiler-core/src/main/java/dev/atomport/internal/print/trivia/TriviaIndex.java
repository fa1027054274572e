package dev.atomport.internal.print.trivia;

import dev.atomport.Language;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Says which token each comment and directive belongs to, and which declaration prints it. */
public final class TriviaIndex {
    /** The owner of what belongs to no declaration, and is printed between them. */
    static final int LOOSE = -1;

    private final List<Item> items = new ArrayList<>();
    private BitSet dead = new BitSet();

    /** How an item stands to the code round it. */
    enum Role {
        /** On the line of the token before it. */
        TRAILING,
        /** Directly above or before the token after it. */
        LEADING,
        /** Set off from the next token by a blank line or a directive. */
        DETACHED
    }

    /** A comment or directive. Items are in order of their keys. */
    static final class Item {
        final Trivia trivia;
        final Role role;
        /** The index of the token that it trails or precedes. */
        final int key;

        int owner = LOOSE;
        boolean dead;
        /** Whether it is a comment of a known header. */
        boolean omitted;
        /** For a comment in a header, the macro that it describes and goes with. */
        @Nullable
        Macro describes;

        Item(Trivia trivia, Role role, int key) {
            this.trivia = trivia;
            this.role = role;
            this.key = key;
        }
    }

    private record Claim(int first, int last, int owner) {}

    /** One without any item, for a printing of which only the tokens matter. */
    public TriviaIndex() {}

    public TriviaIndex(Shader shader) {
        List<Token> tokens = shader.text().tokens();
        for (Token token : shader.text().annotated()) {
            add(token, token.index() == 0 ? null : tokens.get(token.index() - 1));
        }
        if (!items.isEmpty() || !shader.text().expansions().isEmpty()) {
            assignOwners(shader);
        }
    }

    /** Omits the comments of these headers, but for those that go with a declaration that is printed, by its position. */
    public void omit(Predicate<SourceFile> headers, IntPredicate isOmitted) {
        for (Item item : items) {
            item.omitted = isComment(item.trivia)
                    && (item.owner == LOOSE || isOmitted.test(item.owner))
                    && headers.test(item.trivia.span().file());
        }
    }

    List<Item> items() {
        return items;
    }

    /** Whether a token lies in a declaration that the port has nothing of. */
    public boolean isDead(int token) {
        return dead.get(token);
    }

    /** The position of the first item whose key is at least this. */
    int find(int key) {
        int high = items.size();
        if (high == 0 || items.get(high - 1).key < key) {
            return high;
        }
        int low = 0;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (items.get(middle).key < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void add(Token token, @Nullable Token previous) {
        List<Trivia> run = token.leading();
        int trailing = 0;
        while (previous != null
                && trailing < run.size()
                && isComment(run.get(trailing))
                && run.get(trailing).lineBreaks() == 0) {
            trailing++;
        }
        if (previous != null && trailing == run.size() && token.lineBreaks() == 0 && introduces(previous, token)) {
            trailing = 0;
        }
        int attached = attachedFrom(run, run.size(), token.lineBreaks(), trailing);
        int base = items.size();
        for (int i = 0; i < run.size(); i++) {
            Role role = i < trailing ? Role.TRAILING : i >= attached ? Role.LEADING : Role.DETACHED;
            items.add(new Item(run.get(i), role, i < trailing ? token.index() - 1 : token.index()));
        }
        for (int i = trailing; i < run.size(); i++) {
            if (run.get(i) instanceof Trivia.Define define
                    && define.span().file().isHeader()) {
                int end = i + 1;
                while (end < run.size()
                        && isComment(run.get(end))
                        && run.get(end).lineBreaks() == 0) {
                    end++;
                }
                for (int j = attachedFrom(run, i, define.lineBreaks(), trailing); j < end; j++) {
                    items.get(base + j).describes = define.macro();
                }
            }
        }
    }

    /** Whether a comment between two tokens of one line is about the second. */
    private static boolean introduces(Token previous, Token next) {
        return !previous.is(";") && !",;)]".contains(next.text());
    }

    /** Where the comments begin that stand directly above position {@code end} of a run. */
    private static int attachedFrom(List<Trivia> run, int end, int breaksBeforeEnd, int floor) {
        int start = end;
        int breaks = breaksBeforeEnd;
        while (start > floor && breaks < 2 && isComment(run.get(start - 1))) {
            breaks = run.get(--start).lineBreaks();
        }
        // One on a directive's own line is that directive's.
        while (start > floor && start < end && run.get(start).lineBreaks() == 0) {
            start++;
        }
        return start;
    }

    private static boolean isComment(Trivia trivia) {
        return trivia instanceof Trivia.Comment;
    }

    private void assignOwners(Shader shader) {
        List<Claim> claims = new ArrayList<>();
        BitSet printed = new BitSet();
        for (int i = 0; i < shader.declarations().size(); i++) {
            Decl declaration = shader.declarations().get(i);
            claim(declaration.origin(), i, claims, printed);
            if (declaration.symbol() != null && declaration.symbol().origin().exact()) {
                printed.set(Math.max(0, declaration.symbol().origin().first().index()));
            }
            if (declaration instanceof Decl.Function function && function.body() != null) {
                claimStatements(function.body(), i, claims, printed);
                for (Attribute attribute : function.attributes()) {
                    if (attribute.origin().last().is(";")) {
                        claim(attribute.origin(), i, claims, printed); // it was a declaration of its own
                    }
                }
            }
            for (Field field : fieldsOf(declaration)) {
                claim(field.declaration(), i, claims, printed);
            }
        }
        // The narrowest claim wins, as a method's does over its struct's; of equal ones, the first.
        claims.sort(Comparator.comparingInt((Claim claim) -> claim.first() - claim.last())
                .thenComparingInt(claim -> -claim.owner()));
        for (Claim claim : claims) {
            for (int i = find(claim.first()); i < items.size() && items.get(i).key <= claim.last(); i++) {
                Item item = items.get(i);
                if (item.key > claim.first() || item.role != Role.DETACHED) {
                    item.owner = claim.owner();
                }
            }
        }
        dead = DeadCode.find(shader.text().tokens(), printed);
        for (Item item : items) {
            boolean within =
                    item.role != Role.DETACHED || (item.key > 0 && dead.get(item.key - 1) && isInside(shader, item));
            item.dead = isComment(item.trivia) && dead.get(item.key) && within;
            // The name of a decoration's number goes with the number.
            item.dead |= isComment(item.trivia)
                    && item.key > 1
                    && shader.text().tokens().get(item.key - 2).is("ext_decorate");
            // What opens a file is about the file, even where no blank line says so.
            if (item.key == 0 && item.role == Role.LEADING && item.owner > 0) {
                item.owner = shader.declarations().get(item.owner) instanceof Decl.Function ? item.owner : LOOSE;
            }
        }
        if (shader.language() == Language.HLSL) {
            for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
                dropBlockComment(resource, shader);
            }
        }
    }

    /** A comment that has given a block its name is spent. */
    private void dropBlockComment(Decl.Resource resource, Shader shader) {
        String name = BlockComments.nameAfter(resource.origin(), shader.text().tokens());
        if (name != null
                && Types.innermost(resource.variable().type()) instanceof BufferType buffer
                && buffer.content() instanceof StructType block
                && block.name().equals(name)) {
            int position = find(resource.origin().last().index());
            while (position < items.size() - 1 && items.get(position).role != Role.TRAILING) {
                position++;
            }
            items.get(position).dead = true;
        }
    }

    /** Whether a detached item between two dead tokens is dead too: in a header, or indented as a function's code is. */
    private static boolean isInside(Shader shader, Item item) {
        Span span = item.trivia.span();
        List<Trivia> run = shader.text().tokens().get(item.key).leading();
        boolean opensHeader = run.stream().anyMatch(trivia -> trivia instanceof Trivia.Include);
        return item.describes == null
                && (span.file().isHeader()
                        ? !opensHeader
                        : !span.file().indentation(span.offset()).isEmpty());
    }

    /** A function that a lowering made may be built of statements that it took from another. */
    private void claimStatements(Stmt stmt, int owner, List<Claim> claims, BitSet printed) {
        claim(stmt.origin(), owner, claims, printed);
        for (Stmt part : stmt.origin().exact() ? List.<Stmt>of() : Trees.statements(stmt)) {
            claimStatements(part, owner, claims, printed);
        }
    }

    private void claim(Origin origin, int owner, List<Claim> claims, BitSet printed) {
        if (origin.exact() && origin.first().index() >= 0) {
            int item = find(origin.first().index());
            if (item < items.size() && items.get(item).key <= origin.last().index()) {
                claims.add(new Claim(origin.first().index(), origin.last().index(), owner));
            }
            printed.set(origin.first().index());
        }
    }

    private static List<Field> fieldsOf(Decl declaration) {
        Type type = declaration.symbol() instanceof Variable variable ? Types.innermost(variable.type()) : Type.VOID;
        if (declaration instanceof Decl.Struct struct) {
            return struct.type().fields();
        } else if (type instanceof BufferType buffer
                && buffer.anonymous()
                && buffer.content() instanceof StructType block) {
            return block.fields();
        }
        return List.of();
    }
}
