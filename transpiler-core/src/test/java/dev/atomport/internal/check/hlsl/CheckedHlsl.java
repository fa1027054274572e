package dev.atomport.internal.check.hlsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.internal.check.Prints;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.DropRefused;
import dev.atomport.internal.parse.Parser;
import dev.atomport.internal.preprocess.Preprocessor;
import dev.atomport.internal.syntax.UnitSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Walker;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A piece of HLSL after the checker, less whatever is refused and not reached. */
public record CheckedHlsl(@Nullable Shader result, List<Diagnostic> diagnostics) {
    /** Checks some declarations and the statements of a {@code main} that follows them. */
    public static CheckedHlsl of(String declarations, String statements) {
        return of(declarations, statements, Options.defaults());
    }

    static CheckedHlsl of(String declarations, String statements, Options options) {
        Diagnostics diagnostics = new Diagnostics();
        Source source = Source.of("test.hlsl", declarations + "\nvoid main() { " + statements + " }\n");
        UnitSyntax unit =
                Parser.parse(Preprocessor.run(source, Language.HLSL, options, diagnostics), Language.HLSL, diagnostics);
        assertEquals(List.of(), diagnostics.list(), "the test's shader must parse");
        Shader shader = HlslChecker.check(unit, "main", Stage.COMPUTE, options, Prints.DROPPED, diagnostics);
        return new CheckedHlsl(shader == null ? null : DropRefused.run(shader, diagnostics), diagnostics.list());
    }

    List<Diagnostic> errors() {
        return diagnostics.stream()
                .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
                .toList();
    }

    public Shader shader() {
        assertEquals(List.of(), errors());
        return Objects.requireNonNull(result);
    }

    /** Every expression of a kind, outer before inner. */
    public <T extends Expr> List<T> all(Class<T> kind) {
        List<T> found = new ArrayList<>();
        new Walker() {
            @Override
            public void expression(Expr expr) {
                if (kind.isInstance(expr)) {
                    found.add(kind.cast(expr));
                }
                super.expression(expr);
            }
        }.shader(shader());
        return found;
    }

    public List<FunctionSymbol> functions(String name) {
        return shader().all(Decl.Function.class).stream()
                .map(Decl.Function::symbol)
                .filter(symbol -> symbol.name().equals(name))
                .toList();
    }

    /** Asserts that there is just one error, and that it says this. */
    public void assertRefused(String words) {
        assertEquals(1, errors().size(), errors()::toString);
        assertTrue(errors().get(0).message().contains(words), errors()::toString);
    }
}
