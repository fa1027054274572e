package dev.atomport;

import dev.atomport.internal.files.HeaderSearch;
import dev.atomport.internal.files.ShaderTree;
import dev.atomport.internal.files.TextDecoder;
import dev.atomport.internal.preprocess.HeaderFinder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads shaders and their headers from disk. Thread-safe. Each header is read once, so use one instance for a batch
 * and a new one when files may have changed.
 *
 * <p>A byte-order mark decides a file's encoding. Without one, and unless an encoding is given, text is UTF-8 or UTF-16,
 * and a byte that is not valid UTF-8 is Windows-1252.
 */
public final class SourceFiles {
    private final Path base;
    private final @Nullable Charset encoding;
    private final @Nullable Function<Path, Optional<Source>> held;
    private final HeaderSearch search;
    private final Map<Path, Source> headers = new ConcurrentHashMap<>();

    private SourceFiles(Path base, @Nullable Charset encoding, @Nullable Function<Path, Optional<Source>> held) {
        this.held = held;
        this.base = base.toAbsolutePath();
        this.encoding = encoding;
        this.search = new HeaderSearch(this.base);
    }

    /** Files whose relative paths, and the names of whose sources, start from {@code base}. */
    public static SourceFiles in(Path base) {
        return new SourceFiles(base, null, null);
    }

    /** As {@link #in(Path)}, with the encoding of every file that has no byte-order mark. */
    public static SourceFiles in(Path base, Charset encoding) {
        return new SourceFiles(base, encoding, null);
    }

    /**
     * These files with texts that are not on disk, such as an editor's. The function is asked first for each file that is
     * read, from any thread, and names its source by the path that it is given. A header must still exist to be found.
     */
    public SourceFiles preferring(Function<Path, Optional<Source>> texts) {
        return new SourceFiles(base, encoding, texts);
    }

    /** The text of a file, named by the path as given. */
    public Source read(Path file) throws IOException {
        Optional<Source> text = held == null ? Optional.empty() : held.apply(file);
        if (text.isPresent()) {
            return text.get();
        }
        try (InputStream bytes = Files.newInputStream(base.resolve(file))) {
            return read(file.toString(), bytes);
        }
    }

    /** The rest of a stream, which is left open. Its headers are looked for as if it were the file {@code name}. */
    public Source read(String name, InputStream bytes) throws IOException {
        return Source.of(name, TextDecoder.read(bytes, encoding));
    }

    /**
     * Finds a header beside the file that includes it, else in these directories in order. Backslashes separate
     * directories, and where no file has the exact name, one that differs only in letter case serves.
     *
     * <p>Given to {@link Options} as it is, the resolver follows the source's own compiler: for angle brackets these
     * directories come first, and for quotes in HLSL those of all open files do.
     */
    public IncludeResolver includes(List<Path> directories) {
        return new Resolver(List.copyOf(directories));
    }

    /**
     * The files below a directory that have a shader's extension, by their paths from it, sorted. Hidden files and
     * directories are passed over, as are those that cannot be listed.
     *
     * @param excluded a directory inside it that is left out, such as the one that ports are written to
     */
    public List<Path> list(Path directory, @Nullable Path excluded) {
        return ShaderTree.search(base.resolve(directory), excluded == null ? null : base.resolve(excluded))
                .files();
    }

    Path base() {
        return base;
    }

    private Source header(Path file) throws IOException {
        Source known = headers.get(file);
        if (known != null) {
            return known;
        }
        synchronized (headers) {
            known = headers.get(file);
            if (known == null) {
                known = read(shortened(file));
                headers.put(file, known);
            }
            return known;
        }
    }

    private Path shortened(Path file) throws IOException {
        Path realBase = base.toRealPath();
        return file.startsWith(realBase) ? realBase.relativize(file) : file;
    }

    private final class Resolver implements HeaderFinder {
        private final List<Path> directories;

        Resolver(List<Path> directories) {
            this.directories = directories;
        }

        @Override
        public Result find(Request request) throws IOException {
            HeaderSearch.Found found = search.find(request, directories);
            Path file = found.file();
            Path rival = found.rival();
            return new Result(
                    file == null ? null : header(file),
                    rival == null ? null : shortened(rival).toString(),
                    found.tried());
        }
    }
}
