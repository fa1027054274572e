package dev.atomport.cli.usage;

import dev.atomport.AtomportException;
import dev.atomport.SourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Replaces each {@code @FILE} by the arguments in the file. Blanks and line ends separate them, quotes group them, and a
 * {@code #} at the start of one begins a comment. A backslash is an ordinary character, as in a Windows path.
 */
public final class ArgumentFiles {
    private static final int MOST_NESTED = 16;

    private ArgumentFiles() {}

    /** Adds the files to those that have been read. */
    public static List<String> expand(List<String> words, Path directory, List<Path> read) {
        List<String> result = new ArrayList<>();
        expand(words, directory, 0, result, read);
        return result;
    }

    private static void expand(List<String> words, Path directory, int depth, List<String> result, List<Path> read) {
        for (String word : words) {
            // This is what Java makes of bytes that it cannot decode, so an output would get another name than it was
            // given.
            if (word.indexOf('\uFFFD') >= 0 && !namesFile(word, directory)) {
                throw AtomportException.of(new InvalidPathException(word, "unmappable characters"));
            }
            if (word.length() < 2 || word.charAt(0) != '@') {
                result.add(word);
                continue;
            }
            if (depth == MOST_NESTED) {
                throw CommandFailure.usage("argument files include each other without end, through " + word);
            }
            String name = word.substring(1);
            try {
                String text = SourceFiles.in(directory).read(Path.of(name)).text();
                read.add(directory.resolve(name));
                expand(split(text, name, directory), directory, depth + 1, result, read);
            } catch (IOException e) {
                throw AtomportException.cannot("read", name, e);
            }
        }
    }

    private static List<String> split(String text, String name, Path directory) {
        List<String> words = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            if (namesFile(line.strip(), directory)) {
                words.add(line.strip());
            } else if (!splitLine(line, words)) {
                throw CommandFailure.usage(name + ":" + number + ": a quote is not closed");
            }
        }
        return words;
    }

    /** A list of files made by find or dir has no quotes round names with blanks or apostrophes. */
    private static boolean namesFile(String line, Path directory) {
        try {
            return !line.isEmpty() && Files.exists(directory.resolve(line));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static boolean splitLine(String line, List<String> words) {
        StringBuilder word = null;
        char quote = 0;
        for (int i = 0; i < line.length() && (word != null || line.charAt(i) != '#'); i++) {
            char c = line.charAt(i);
            if (quote == 0 && (Character.isWhitespace(c) || Character.isSpaceChar(c))) {
                if (word != null) {
                    words.add(word.toString());
                }
                word = null;
                continue;
            }
            word = word == null ? new StringBuilder() : word;
            if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
                quote = quote == 0 ? c : 0;
            } else {
                word.append(c);
            }
        }
        if (word != null) {
            words.add(word.toString());
        }
        return quote == 0;
    }
}
