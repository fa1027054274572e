package dev.atomport.internal.files;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.source.StageTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Names ports after their sources: {@code a.hlsl} becomes {@code a.comp}, {@code a.frag} and so on by stage, and
 * {@code a.comp} becomes {@code a.hlsl}. Where two sources would get one name they keep their extensions, as in
 * {@code a.vert.hlsl} and {@code a.frag.hlsl}. A name never depends on whether another shader ports. Thread-safe.
 */
public final class PortNames {
    private final Map<String, List<Path>> byStem = new HashMap<>();
    private final Function<Path, Optional<Language>> shaderLanguage;

    /**
     * Prepares to name the ports of a batch.
     *
     * @param sources their places in the mirrored tree
     * @param shaderLanguage a source's language, or nothing for a header; asked only about sources that share a stem
     */
    public PortNames(List<Path> sources, Function<Path, Optional<Language>> shaderLanguage) {
        this.shaderLanguage = shaderLanguage;
        for (Path source : sources) {
            // The whole name counts too: a.comp may become a.comp.hlsl, which is also what a.comp.glsl would become.
            for (String key : List.of(stemKey(source), source.toString().toLowerCase(Locale.ROOT))) {
                byStem.putIfAbsent(key, new ArrayList<>());
                Objects.requireNonNull(byStem.get(key)).add(source);
            }
        }
    }

    /** The place of a port in the mirrored tree; {@code entry} is null unless the source has several. */
    public Path of(Path source, @Nullable String entry, Language port, Stage stage) {
        String extension = "." + extension(port, stage);
        String name = clashes(source, port) ? source.getFileName().toString() : stem(source);
        if (entry != null) {
            name += "." + entry.replace("::", ".");
        }
        return source.resolveSibling(name.endsWith(extension) ? name : name + extension);
    }

    /** The place of a GLSL port that is less than a shader, and so is named for no stage. */
    public static Path ofGlslPiece(Path source) {
        return source.resolveSibling(stem(source) + ".glsl");
    }

    public static String extension(Language language, Stage stage) {
        return language == Language.HLSL ? "hlsl" : StageTable.of(stage).glsl().extension();
    }

    /** The sources with this one's stem as their stem or name, itself included: those that bear on the name of its port. */
    public List<Path> namesakes(Path source) {
        return Collections.unmodifiableList(byStem.getOrDefault(stemKey(source), List.of()));
    }

    private boolean clashes(Path source, Language port) {
        if (port == Language.GLSL && !ShaderTree.GENERAL_EXTENSIONS.contains(ShaderTree.extensionOf(source))) {
            return false;
        }
        for (Path other : namesakes(source)) {
            if (!other.equals(source) && shaderLanguage.apply(other).orElse(port) != port) {
                return true;
            }
        }
        return false;
    }

    /** In lower case, so that a tree gets the same names where file names ignore case. */
    private static String stemKey(Path source) {
        return source.resolveSibling(stem(source)).toString().toLowerCase(Locale.ROOT);
    }

    private static String stem(Path source) {
        String name = source.getFileName().toString();
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }
}
