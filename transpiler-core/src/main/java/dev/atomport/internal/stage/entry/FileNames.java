package dev.atomport.internal.stage.entry;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.source.StageTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the name of a file or function suggests. */
public final class FileNames {
    private static final Set<String> GLSL_EXTENSIONS = StageTable.withGlslExtensions("glsl");

    private FileNames() {}

    /** Whether files of this name are only ever included. */
    public static boolean isHeader(String path) {
        return switch (extension(path)) {
            case "h", "hh", "hpp", "inc", "inl", "hlsli", "fxh", "ush", "cginc", "glsli", "glslh", "glslinc" -> true;
            default -> false;
        };
    }

    public static @Nullable Language language(String path) {
        return switch (extension(path)) {
            case "hlsl", "hlsli", "fx", "fxh", "compute", "usf", "ush", "cginc" -> Language.HLSL;
            default -> GLSL_EXTENSIONS.contains(extension(path)) ? Language.GLSL : null;
        };
    }

    /** The stage that an extension gives, as in {@code a.vert} or {@code a.ps.hlsl}. */
    public static @Nullable Stage stageByExtension(String path) {
        String name = baseName(path);
        Stage stage = null;
        int end = name.length();
        for (int dot = name.lastIndexOf('.'); dot >= 0 && stage == null; dot = name.lastIndexOf('.', dot - 1)) {
            String word = name.substring(dot + 1, end);
            stage = isStageExtension(word) ? stageCalled(word) : stageOfWord(word);
            end = dot;
        }
        return stage;
    }

    /** The stage that the first or last word of a name gives, as in {@code blur_cs}, {@code PSMain} or {@code SkyVS}. */
    static @Nullable Stage stageByWords(String path) {
        String name = baseName(path);
        List<String> words = words(name.indexOf('.') < 0 ? name : name.substring(0, name.indexOf('.')), false);
        if (words.isEmpty()) {
            return null;
        }
        Stage last = stageOfWord(words.get(words.size() - 1));
        return last != null ? last : stageOfWord(words.get(0));
    }

    /** What the files of one program's stages have in common: a path less its words for stages and languages. */
    public static String program(String path) {
        List<String> words = words(path.replace(".mesh", "."), true);
        words.removeIf(word -> stageOfWord(word) != null || word.matches("(?i)ms|hlsl|glsl|fx|usf|shaders?"));
        return String.join(" ", words).toLowerCase(Locale.ROOT);
    }

    private static List<String> words(String name, boolean withNumbers) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= name.length(); i++) {
            if (i == name.length() || !Character.isLetter(name.charAt(i)) || beginsWord(name, i)) {
                if (i > start) {
                    words.add(name.substring(start, i));
                }
                if (withNumbers && i < name.length() && Character.isDigit(name.charAt(i))) {
                    words.add(name.substring(i, i + 1));
                }
                start = i < name.length() && Character.isLetter(name.charAt(i)) ? i : i + 1;
            }
        }
        return words;
    }

    private static boolean isStageExtension(String word) {
        return StageTable.find(row -> row.glsl().extension().equalsIgnoreCase(word)) != null;
    }

    private static @Nullable Stage stageOfWord(String word) {
        Stage stage = stageCalled(word);
        return stage != null && StageTable.of(stage).isToldByName() ? stage : null;
    }

    static @Nullable Stage stageCalled(String word) {
        String name = word.toLowerCase(Locale.ROOT);
        return StageTable.find(row -> row.hasExtension(name)
                || row.glsl().pragma().equals(name)
                || row.hlsl().attribute().equals(name));
    }

    static String extension(String path) {
        String name = baseName(path);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    private static boolean beginsWord(String name, int at) {
        boolean lowerFollows = at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1));
        return Character.isUpperCase(name.charAt(at)) && (lowerFollows || Character.isLowerCase(name.charAt(at - 1)));
    }

    private static String baseName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** The macro of the include guard that stands for a header's {@code #pragma once}. */
    public static String guardOf(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        return ("INCLUDED_" + name.toUpperCase(Locale.ROOT)).replaceAll("[^A-Za-z0-9]+", "_");
    }
}
