package dev.atomport.features;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One port of a shader in {@code tests}, whose README gives the format.
 *
 * @param name what its expected files begin with: NAME, or NAME.VARIANT
 * @param flags the further arguments of {@code translate}
 * @param compiler the words of its {@code // compiler} line, or none
 */
record Feature(Path source, String name, List<String> flags, List<String> compiler) {
    static final Path ROOT = Path.of("../tests").toAbsolutePath().normalize();

    private static final Pattern SHADER = Pattern.compile(
            "[\\w-]+\\.(hlsl|fx|glsl|comp|vert|tesc|tese|geom|frag|task|mesh|rgen|rint|rahit|rchit|rmiss|rcall)");
    private static final Pattern DIRECTIVE = Pattern.compile("(?m)^// (atomport|compiler)(?: ([\\w-]+))?:(.*)$");
    private static final Pattern SELECTED = Pattern.compile(System.getProperty("features", ""));

    static List<Feature> selected() {
        return selectedFiles().stream()
                .filter(Feature::isShader)
                .flatMap(source -> variantsOf(source).stream())
                .toList();
    }

    /** The files whose paths match {@code -Dfeatures}, which by default are all. */
    static List<Path> selectedFiles() {
        try (Stream<Path> files = Files.walk(ROOT)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> SELECTED.matcher(label(file)).find())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isShader(Path file) {
        return SHADER.matcher(file.getFileName().toString()).matches();
    }

    static List<Feature> variantsOf(Path source) {
        String stem = stem(source);
        String text = read(source);
        List<Feature> variants = new ArrayList<>();
        for (Matcher line = DIRECTIVE.matcher(text); line.find(); ) {
            if (line.group(1).equals("atomport")) {
                String name = line.group(2) == null ? stem : stem + "." + line.group(2);
                variants.add(new Feature(source, name, words(line.group(3)), compilerWords(text, line.group(2))));
            }
        }
        return variants.isEmpty() ? List.of(new Feature(source, stem, List.of(), compilerWords(text, null))) : variants;
    }

    private static List<String> compilerWords(String text, String variant) {
        for (Matcher line = DIRECTIVE.matcher(text); line.find(); ) {
            if (line.group(1).equals("compiler")
                    && (line.group(2) == null || line.group(2).equals(variant))) {
                return words(line.group(3));
            }
        }
        return List.of();
    }

    private static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+"));
    }

    /** A file's name up to its first dot. */
    static String stem(Path file) {
        return file.getFileName().toString().replaceFirst("\\..*", "");
    }

    static String label(Path file) {
        return ROOT.relativize(file).toString().replace('\\', '/');
    }

    static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The value that follows a flag, or a default. */
    String flag(String flag, String otherwise) {
        int index = flags.indexOf(flag);
        return index < 0 ? otherwise : flags.get(index + 1);
    }

    /** The job that holds the right values, which may not exist. */
    Path job() {
        Path own = source.resolveSibling(name + ".job.json");
        return Files.exists(own) ? own : source.resolveSibling(stem(source) + ".job.json");
    }

    @Override
    public String toString() {
        return label(source.resolveSibling(name));
    }
}
