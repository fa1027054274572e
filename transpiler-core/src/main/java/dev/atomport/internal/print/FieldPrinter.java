package dev.atomport.internal.print;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints the fields of a struct or block, in their braces. */
final class FieldPrinter {
    private final PrintState state;
    private final DeclarationPrinter out;
    private final StatementPrinter statements;

    FieldPrinter(PrintState state, DeclarationPrinter out, StatementPrinter statements) {
        this.state = state;
        this.out = out;
        this.statements = statements;
    }

    private final class Member implements ItemRun.Item {
        private final StructType struct;
        private final int index;
        private final Field field;

        Member(StructType struct, int index) {
            this.struct = struct;
            this.index = index;
            this.field = struct.fields().get(index);
        }

        @Override
        public Origin origin() {
            return field.declaration();
        }

        @Override
        public @Nullable Object specifier() {
            boolean plain = field.offset() < 0 && field.io() == null;
            return plain ? Arrays.asList(Types.innermost(field.type()), field.qualifiers(), field.order()) : null;
        }

        @Override
        public void print(boolean continues, boolean continued) {
            if (!continues) {
                out.beginQualifiers(field.origin());
                state.dialect.qualifiers(field, struct, out);
                out.typeBefore(field.origin(), field.type());
            }
            state.word(state.names.of(struct, index), field.origin());
            out.dimensionsAfter(field.origin(), field.type());
            state.dialect.annotations(field, struct, out);
            state.text(continued ? "," : ";");
        }
    }

    void print(StructType struct) {
        List<Member> members = new ArrayList<>();
        for (int i = 0; i < struct.fields().size(); i++) {
            members.add(new Member(struct, i));
        }
        Origin braces = braces(struct.body());
        boolean oneLine = braces.exact() ? state.breaksBefore(braces.last()) == 0 : sharesALine(struct.fields());
        statements.openBrace(braces, state.style.functionBraceOnOwnLine() && !oneLine);
        state.punctuator("{", braces.first(), braces);
        int start = state.buffer.length();
        String outer = state.indent();
        ItemRun run = new ItemRun(state, members);
        if (oneLine) {
            for (int i = 0; i < members.size(); i++) {
                state.buffer.space();
                run.print(i);
            }
        } else {
            run.print(braces.exact() ? braces.first().index() : Integer.MAX_VALUE, false);
        }
        statements.closeBrace(braces, outer, start, oneLine);
    }

    /** Whether a struct without braces of its own has one field, or fields that the source has on one line. */
    private boolean sharesALine(List<Field> fields) {
        int start = fields.isEmpty() ? 0 : fields.get(0).declaration().first().index();
        boolean follows = state.token(start - 1).is("{");
        Origin only = fields.size() == 1 ? fields.get(0).declaration() : null;
        if (only != null
                && only.exact()
                && (hasComment(only.first())
                        || hasComment(state.token(only.last().index() + 1)))) {
            return false;
        }
        return (only != null && !follows)
                || (follows
                        && fields.stream()
                                .allMatch(field -> field.declaration().first().lineBreaks() == 0));
    }

    private static boolean hasComment(Token token) {
        for (Trivia trivia : token.leading()) {
            if (trivia instanceof Trivia.Comment) {
                return true;
            }
        }
        return false;
    }

    /** The braces that a struct's origin ends in, or a derived origin if it ends in none. */
    private Origin braces(Origin body) {
        if (!body.exact() || !body.last().is("}")) {
            return body.derived();
        }
        int open = body.last().index();
        for (int depth = 1; depth > 0 && open > 0; ) {
            Token token = state.token(--open);
            depth += token.is("}") ? 1 : token.is("{") ? -1 : 0;
        }
        return Origin.of(state.token(open), body.last());
    }
}
