package dev.atomport.internal.pipeline;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Reflection;
import dev.atomport.Source;
import dev.atomport.Translation;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.DropRefused;
import dev.atomport.internal.lower.DropUnused;
import dev.atomport.internal.lower.OrderAssignments;
import dev.atomport.internal.lower.OrderDeclarations;
import dev.atomport.internal.lower.Writer;
import dev.atomport.internal.lower.glsl.GlslWriter;
import dev.atomport.internal.lower.hlsl.HlslWriter;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.print.LineDirectives;
import dev.atomport.internal.print.Printer;
import dev.atomport.internal.reflect.Reflector;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ports one configuration of one shader. */
public final class Porter {
    private Porter() {}

    /**
     * What one run gives.
     *
     * @param text null if the run failed before it had preprocessed the source
     */
    public record Run(Port port, @Nullable TokenStream text) {}

    public static Translation port(Source source, Options options) {
        Port port = run(source, options).port();
        if (port.printed() == null || !options.lineDirectives()) {
            return port;
        }
        boolean namesFiles = port.language() == Language.HLSL || options.target() == GlslTarget.VULKAN;
        return new Port(
                port.language(),
                LineDirectives.add(port.printed(), namesFiles),
                port.diagnostics(),
                port.reflection(),
                port.includedFiles(),
                port.headers());
    }

    public static Run run(Source source, Options options) {
        Language language = ShaderReader.languageOf(source, options);
        Diagnostics diagnostics = new Diagnostics();
        Run run = ShaderReader.guarded(source, diagnostics, () -> {
            TokenStream text = Preprocessor.run(source, language, options, diagnostics);
            Shader shader = ShaderReader.read(text, language, options, diagnostics);
            return new Run(
                    shader == null
                            ? failure(language, text.headers(), diagnostics)
                            : write(shader, options, diagnostics),
                    text);
        });
        return run == null ? new Run(failure(language, List.of(), diagnostics), null) : run;
    }

    private static Port write(Shader read, Options options, Diagnostics diagnostics) {
        boolean fromHlsl = read.language() == Language.HLSL;
        Shader shader = DropUnused.fromHeaders(read);

        shader = OrderAssignments.run(shader);
        Writer.Lowered lowered = (fromHlsl ? new GlslWriter() : new HlslWriter()).lower(shader, options, diagnostics);
        shader = diagnostics.hasErrors() ? shader : DropRefused.run(lowered.shader(), diagnostics);
        if (diagnostics.hasErrors()) {
            return failure(read.language(), read.text().headers(), diagnostics);
        }
        shader = OrderDeclarations.run(DropUnused.synthesised(shader));
        Printer.Printed printed = Printer.print(shader, lowered.dialect(), diagnostics);
        Optional<Reflection> reflection = Optional.of(Reflector.of(read, shader, printed.renames()));
        return new Port(
                read.language().other(),
                printed,
                diagnostics.list(),
                reflection,
                names(read.text().headers()),
                List.of());
    }

    private static Port failure(Language source, List<Source> headers, Diagnostics diagnostics) {
        return new Port(source.other(), null, diagnostics.list(), Optional.empty(), names(headers), List.of());
    }

    private static List<String> names(List<Source> headers) {
        List<String> names = new ArrayList<>();
        for (Source header : headers) {
            names.add(header.name());
        }
        return List.copyOf(names);
    }
}
