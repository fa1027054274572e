package dev.atomport.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The one check that writing loses nothing: no output is an input, another output, or somebody's shader. */
final class OutputCheck {
    private static final int BYTES_SNIFFED = 1 << 16;

    private final Predicate<Path> ignoresCase;
    private final Set<Object> inputIdentities = new HashSet<>();
    private final Map<Path, Output> byPath = new HashMap<>();
    private final Map<String, Output> byFoldedPath = new HashMap<>();
    private final Map<Object, Output> byIdentity = new HashMap<>();

    /** Compiled only when a file of an unknown kind is to be replaced. */
    private static final class ShaderText {
        static final Pattern MARK = Pattern.compile(
                "#\\s*+version\\s++\\d|\\bnumthreads\\s*+\\(|\\bmain\\s*+\\(|:\\s*+(?i:SV_)\\w|:\\s*+register\\s*+\\(");
    }

    private OutputCheck(Predicate<Path> ignoresCase) {
        this.ignoresCase = ignoresCase;
    }

    static List<OutputFiles.Failure> run(List<Output> outputs, Collection<Path> inputs, Predicate<Path> ignoresCase) {
        OutputCheck check = new OutputCheck(ignoresCase);
        boolean replaces = false;
        for (Output output : outputs) {
            check.byPath.putIfAbsent(output.realPath, output);
            replaces = replaces || (output.changes && Files.isRegularFile(output.realPath));
        }
        for (Path input : replaces ? inputs : List.<Path>of()) {
            Object identity = RealPaths.identity(input);
            if (identity != null) {
                check.inputIdentities.add(identity);
            }
        }
        List<OutputFiles.Failure> conflicts = new ArrayList<>();
        for (Output output : outputs) {
            String reason = check.conflict(output);
            if (reason != null) {
                conflicts.add(new OutputFiles.Failure(output, new OutputFiles.Conflict(reason)));
            }
        }
        return conflicts;
    }

    private @Nullable String conflict(Output output) {
        Object identity = RealPaths.identity(output.realPath);
        if (output.changes && identity != null && inputIdentities.contains(identity)) {
            return "it is an input; choose another place for the output";
        } else if (output.stream) {
            return null;
        }
        Output other = otherName(output, identity);
        if (other != null) {
            boolean namesakes = output.language != null
                    && other.language != null
                    && !output.owner().equals(other.owner());
            return "it is already written for " + other.owner()
                    + (namesakes ? "; --root DIR keeps each source's path from DIR" : "");
        }
        for (Path above = output.realPath.getParent(); above != null; above = above.getParent()) {
            other = byPath.get(above);
            if (other != null) {
                return "its directory is written as a file for " + other.owner();
            }
        }
        if (!output.changes || identity == null) {
            return null;
        } else if (identity.equals(RealPaths.identity(Path.of("/dev/stdout")))
                || identity.equals(RealPaths.identity(Path.of("/dev/stderr")))) {
            return "standard output or standard error is sent to it";
        }
        return losesShader(output)
                ? "it is a shader, which this would replace; remove it first if that is meant"
                : null;
    }

    /** An earlier output that is the same file. */
    private @Nullable Output otherName(Output output, @Nullable Object identity) {
        Output first = byPath.getOrDefault(output.realPath, output);
        if (!first.equals(output)) {
            return first;
        }
        Output linked = identity == null ? null : byIdentity.putIfAbsent(identity, output);
        if (linked != null && (linked.changes || output.changes)) {
            return linked;
        }
        Output alike = byFoldedPath.putIfAbsent(folded(output.realPath.toString()), output);
        return alike != null && ignoresCase.test(output.realPath) ? alike : null;
    }

    /** A file system that ignores case may also take a letter and its accent for one. */
    private static String folded(String path) {
        String lower = path.toLowerCase(Locale.ROOT);
        boolean ascii = lower.getBytes(StandardCharsets.UTF_8).length == lower.length();
        return ascii ? lower : Normalizer.normalize(lower, Normalizer.Form.NFC);
    }

    /** What a port replaces is kept as a copy. A report or the like in a shader's place is a slip. */
    private static boolean losesShader(Output output) {
        if (output.language != null) {
            return false;
        }
        boolean named = ShaderTree.isShaderOrHeader(output.realPath);
        String text;
        try (InputStream bytes = Files.newInputStream(output.realPath)) {
            // Without its zeros, code in UTF-16 reads as ASCII.
            text = new String(bytes.readNBytes(BYTES_SNIFFED), StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (IOException e) {
            return named;
        }
        if (text.isBlank() || text.startsWith("<!DOCTYPE") || text.startsWith("{")) {
            return false;
        }
        return named || ShaderText.MARK.matcher(text).find();
    }
}
