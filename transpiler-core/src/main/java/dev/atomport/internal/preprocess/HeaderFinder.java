package dev.atomport.internal.preprocess;

import dev.atomport.IncludeResolver;
import dev.atomport.Language;
import dev.atomport.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A resolver that is told all that a compiler's order of search depends on. */
public interface HeaderFinder extends IncludeResolver {
    /**
     * One {@code #include}.
     *
     * @param includers the files that are open, from the one with the directive out to the shader
     */
    record Request(String path, boolean angled, Language language, List<Source> includers) {}

    /**
     * The end of a search.
     *
     * @param rival the file that would have been found first if letter case were ignored
     * @param tried the places where the header was not; one that appears there changes the result
     */
    record Result(@Nullable Source header, @Nullable String rival, List<Path> tried) {}

    Result find(Request request) throws IOException;

    /** Looks beside the includer and then in the directories, which is what every compiler does for a shader's own quotes. */
    @Override
    default Optional<Source> resolve(String path, Source includer) throws IOException {
        return Optional.ofNullable(
                find(new Request(path, false, Language.HLSL, List.of(includer))).header());
    }

    /** Any resolver as a finder. A caller's own has an order of its own. */
    static HeaderFinder of(IncludeResolver resolver) {
        if (resolver instanceof HeaderFinder finder) {
            return finder;
        }
        return request -> new Result(
                resolver.resolve(request.path(), request.includers().get(0)).orElse(null), null, List.of());
    }

    /** This finder, showing each result to a listener. */
    default HeaderFinder telling(Consumer<Result> listener) {
        return request -> {
            Result result = find(request);
            listener.accept(result);
            return result;
        };
    }
}
