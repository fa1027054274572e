package dev.atomport.internal.switches;

import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.SourceFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The pairs of braces and parentheses in a file's code. */
final class SourceBlocks {
    /** From the start of the line with the opening bracket to the closing one. */
    record Block(int line, int open, int close) {}

    /** Inner before outer. */
    private final List<Block> blocks = new ArrayList<>();

    /** Only the brackets at the offsets that are read count, since each branch of a group may open the same block. */
    SourceBlocks(SourceFile file, IntPredicate isRead) {
        Deque<Integer> open = new ArrayDeque<>();
        boolean inDirective = false;
        for (Lexeme lexeme : Lexer.split(file.text())) {
            String text = lexeme.text();
            inDirective = text.equals("#") || (inDirective && lexeme.lineBreaks() == 0);
            if (inDirective || text.length() != 1 || !"{}()".contains(text) || !isRead.test(lexeme.offset())) {
                continue;
            }
            if ("{(".contains(text)) {
                open.push(lexeme.offset());
            } else if (!open.isEmpty()) {
                blocks.add(new Block(file.lineStart(open.element()), open.pop(), lexeme.offset()));
            }
        }
    }

    @Nullable
    Block innermostAt(int offset) {
        return blocks.stream()
                .filter(block -> block.open() < offset && offset < block.close())
                .findFirst()
                .orElse(null);
    }
}
