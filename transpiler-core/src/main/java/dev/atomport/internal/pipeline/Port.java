package dev.atomport.internal.pipeline;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Location;
import dev.atomport.Reflection;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.reflect.Reflector;
import dev.atomport.internal.source.Span;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port of one configuration, with its headers inlined. */
public record Port(
        Language language,
        Printer.@Nullable Printed printed,
        List<Diagnostic> diagnostics,
        @Nullable Reflector reflector,
        List<String> includedFiles)
        implements Translation {

    boolean saysTheSameAs(Port other) {
        return text().equals(other.text())
                && diagnostics.equals(other.diagnostics)
                && reflection().equals(other.reflection());
    }

    @Override
    public Optional<Reflection> reflection() {
        return reflector == null ? Optional.empty() : Optional.of(reflector.reflect());
    }

    @Override
    public boolean succeeded() {
        return printed != null;
    }

    @Override
    public List<Source> headers() {
        return List.of();
    }

    @Override
    public String text() {
        return printed == null ? "" : printed.text();
    }

    @Override
    public Optional<Location> sourceOf(int line) {
        Span source = printed == null || line < 1 || line > printed.sources().size()
                ? null
                : printed.sources().get(line - 1);
        return source == null ? Optional.empty() : Optional.of(source.location());
    }
}
