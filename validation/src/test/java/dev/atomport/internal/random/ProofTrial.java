package dev.atomport.internal.random;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Nondeterminism;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.prove.Prover;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Holds the prover to the emulator: a random shader's port, or a mutant of it, that is proved must run as the shader does. */
final class ProofTrial {
    private static final int INPUTS = 2;

    /** What is replaced, and by what. Many of these change nothing where they happen to fall, and are proved. */
    private static final List<Map.Entry<Pattern, List<String>>> MUTATIONS = List.of(
            mutation(" [-+*&|^] ", " + ", " - ", " * ", " & ", " | ", " ^ "),
            mutation(" (?:[<>]=?|[=!]=) ", " < ", " <= ", " > ", " >= ", " == ", " != "),
            mutation(" (?:<<|>>|/|%) ", " << ", " >> ", " / ", " % "),
            mutation(" (?:&&|\\|\\|) ", " && ", " || "),
            mutation(" [-+*&|^]?= ", " = ", " += ", " -= ", " ^= ", " |= "),
            mutation("(?<![\\w.])\\d+(?=u?[^\\w.])", "0", "1", "2", "3", "4", "31", "32", "1$0", "1073741824"),
            mutation("\\bu?int(?=[( ])", "int", "uint"),
            mutation("\\b(?:min|max)\\(", "min(", "max("),
            mutation("(?<=atomic|Interlocked|imageAtomic)(?:Add|Min|Max|And|Or|Xor)", "Add", "Min", "Max", "Or", "Xor"),
            mutation("\\.[xyzw]\\b", ".x", ".y", ".z"),
            mutation("\\b(?:break|continue);", "break;", "continue;", ";"),
            mutation("\\bif \\((.*)\\) \\{", "if (!($1)) {", "if (true) {", "if (!!($1)) {"),
            mutation(
                    "(?<=\\w)\\[([^\\]\\[;]*[a-z][^\\]\\[;]*)]",
                    "[($1) + 1]",
                    "[($1) ^ 1]",
                    "[($1) * 4 / 4]",
                    "[($1) & 3]"),
            mutation("(?m)^ +[^ {}].*;\\n", "", "$0$0"),
            mutation("(?m)^( +[^ {}].*;\\n)( +[^ {}].*;\\n)", "$2$1"),
            mutation("(?m)^( +\\w+ \\w+) = .*;$", "$1;"),
            mutation("\\((\\w+) ([-+*&|^<]) (\\w+)\\)", "($3 $2 $1)"));

    final List<Long> unported = new ArrayList<>();
    int ports;
    int provedPorts;
    int mutants;
    int provedMutants;

    private static Map.Entry<Pattern, List<String>> mutation(String pattern, String... replacements) {
        return Map.entry(Pattern.compile(pattern), List.of(replacements));
    }

    /** Tries one shader's port and some mutants of it. Those that cannot be read are not counted. */
    void run(long seed, int decisions, int count) {
        SplittableRandom random = new SplittableRandom(seed);
        Language language = seed % 2 == 0 ? Language.HLSL : Language.GLSL;
        String text = RandomShader.of(
                language == Language.HLSL ? new HlslWording() : new GlslWording(),
                random.ints(random.nextInt(decisions), 0, Short.MAX_VALUE)
                        .boxed()
                        .toList());
        Shader source = Objects.requireNonNull(read(text, language));
        String port =
                Atomport.translate(Source.of("random", text), options(language)).text();
        Map<Integer, List<byte[]>> expected = new HashMap<>();
        Predicate<Shader> proves = candidate -> {
            if (!Prover.prove(source, candidate, options(language)).proved()) {
                return false;
            }
            Program program = Program.compile(candidate);
            for (int input = 0; input < INPUTS; input++) {
                List<byte[]> wanted =
                        expected.computeIfAbsent(input, number -> results(Program.compile(source), number));
                assertTrue(
                        Arrays.deepEquals(
                                wanted.toArray(), results(program, input).toArray()),
                        () -> "a false proof with the seed " + seed + "\n\n" + text + "\n"
                                + candidate.text().file().source().text());
            }
            return true;
        };
        ports++;
        Shader whole = read(port, language.other());
        if (whole == null) {
            unported.add(seed);
        }
        if (whole == null || !proves.test(whole)) {
            return;
        }
        provedPorts++;
        for (int i = 0; i < count; i++) {
            String changed = mutate(port, random);
            Shader mutant = changed.equals(port) ? null : read(changed, language.other());
            if (mutant != null) {
                mutants++;
                provedMutants += proves.test(mutant) ? 1 : 0;
            }
        }
    }

    /** Changes the code, and leaves the declarations before the first function alone. */
    private static String mutate(String port, SplittableRandom random) {
        Map.Entry<Pattern, List<String>> mutation = MUTATIONS.get(random.nextInt(MUTATIONS.size()));
        Matcher matcher = mutation.getKey().matcher(port).region(Math.max(0, port.indexOf(") {\n")), port.length());
        List<MatchResult> sites = matcher.useTransparentBounds(true).results().toList();
        if (sites.isEmpty()
                || !matcher.find(sites.get(random.nextInt(sites.size())).start())) {
            return port;
        }
        StringBuilder changed = new StringBuilder();
        matcher.appendReplacement(
                changed,
                mutation.getValue().get(random.nextInt(mutation.getValue().size())));
        return matcher.appendTail(changed).toString();
    }

    private static Options options(Language language) {
        return Options.builder().language(language).stage(Stage.COMPUTE).build();
    }

    private static @Nullable Shader read(String text, Language language) {
        return ShaderReader.read(Source.of("random", text), options(language), new Diagnostics());
    }

    /** With undefined values scrambled, so that relying on one shows. */
    private static List<byte[]> results(Program program, int input) {
        List<Resource> resources = PortTrial.inputs(input);
        RunResult result = program.run(
                PortTrial.bind(program, resources), PortTrial.DISPATCH.withNondeterminism(new Nondeterminism(-1, 0)));
        return result.finished() ? resources.stream().map(Resource::bytes).toList() : List.of();
    }
}
