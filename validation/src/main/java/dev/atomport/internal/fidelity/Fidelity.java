package dev.atomport.internal.fidelity;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.DropUnused;
import dev.atomport.internal.lower.OrderAssignments;
import dev.atomport.internal.lower.Writer;
import dev.atomport.internal.lower.glsl.GlslWriter;
import dev.atomport.internal.lower.hlsl.HlslWriter;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.preprocess.Lexeme;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.print.Dialect;
import dev.atomport.internal.print.trivia.BlockComments;
import dev.atomport.internal.tree.Shader;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one port kept. It is found by looking in the port's text, and not by asking the printer.
 *
 * @param names without those that the port's language reserves
 * @param namesInComments how many of the lost names are blocks' that the port has in a comment
 * @param macrosWithoutCode how many more are used, but expand only to nothing or to strings
 * @param length the port's lines over those of the code that it ports, blank ones aside
 */
public record Fidelity(
        Kept comments, Kept names, int namesInComments, Kept macros, int macrosWithoutCode, double length) {
    /** How many things of a kind the source has, and which of them the port lacks. */
    public record Kept(int total, List<String> lost) {
        public int count() {
            return total - lost.size();
        }
    }

    /** The port is the text of a translation of this source with these options, which succeeded. */
    public static Fidelity of(Source source, Options options, String port) {
        Shader read = Objects.requireNonNull(ShaderReader.read(source, options, new Diagnostics()));
        Shader shader = DropUnused.fromHeaders(read);
        Writer writer = shader.language() == Language.HLSL ? new GlslWriter() : new HlslWriter();
        Dialect dialect = writer.lower(OrderAssignments.run(shader), options, new Diagnostics())
                .dialect();
        PortedCode code = new PortedCode(shader);
        code.addNamesReachedIn(
                Objects.requireNonNull(ShaderReader.check(read.text(), read.language(), options, new Diagnostics())));

        Map<String, Integer> comments = new HashMap<>();
        Map<String, Integer> words = new HashMap<>();
        Set<String> defined = new HashSet<>();
        Set<@Nullable String> blocks = new HashSet<>();
        boolean afterDefine = false;
        for (Lexeme lexeme : Lexer.split(port)) {
            if (lexeme.isComment()) {
                comments.merge(wording(lexeme.text()), 1, Integer::sum);
                blocks.add(BlockComments.nameIn(lexeme.text()));
            } else if (afterDefine) {
                defined.add(lexeme.text());
            } else {
                words.merge(lexeme.text(), 1, Integer::sum);
            }
            afterDefine = lexeme.is("define");
        }
        List<String> names = code.names.stream()
                .filter(name -> !dialect.isReserved(name)
                        && !dialect.isBuiltinFunction(name)
                        && dialect.legalise(name).equals(name))
                .toList();
        Kept identifiers = kept(names, words::containsKey);
        return new Fidelity(
                kept(code.comments, comment -> comments.merge(wording(comment), -1, Integer::sum) >= 0),
                identifiers,
                (int) identifiers.lost().stream().filter(blocks::contains).count(),
                kept(code.macros, macro -> defined.contains(macro) && words.containsKey(macro)),
                code.macrosWithoutCode.size(),
                (double) port.lines().filter(line -> !line.isBlank()).count() / Math.max(1, code.lineCount()));
    }

    private static Kept kept(Collection<String> all, Predicate<String> isKept) {
        return new Kept(all.size(), all.stream().filter(isKept.negate()).toList());
    }

    /** A comment is the same if it is indented otherwise, or has the other kind of delimiters. */
    private static String wording(String comment) {
        return comment.replaceAll("[\\s/*\\\\]+", " ").strip();
    }
}
